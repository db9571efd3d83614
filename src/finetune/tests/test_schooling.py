"""Teacher, notes and student, with tiny encoders that have learned nothing."""

import gc
import json
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import torch
from shoal_finetune import data, heads
from shoal_finetune.heads import choices, spans
from shoal_finetune.machine import freeze_in_bytes
from shoal_finetune.network import Network
from shoal_finetune.notes import Notes
from shoal_finetune.origin import Origin, plain
from shoal_finetune.student import Schooling, settle
from shoal_finetune.teacher import Teacher
from shoal_finetune.training import Settings, Trainer
from torch.nn.utils import parameters_to_vector
from transformers import BertConfig, BertModel, BertTokenizer, MPNetConfig, MPNetModel

WORDS = ["Ada", "rowed", "home", "the", "boat", "sank", "slowly"]
SIZES = {"vocab_size": 5 + len(WORDS), "num_attention_heads": 2, "intermediate_size": 16}
LABELLED = {
    "words": WORDS[:3],
    "tags": ["NNP", "VBD", "NN"],
    "universal": ["PROPN", "VERB", "NOUN"],
    "features": ["Number=Sing", "Tense=Past", "_"],
    "chunks": ["S-NP", "S-VP", "S-NP"],
    "entities": ["S-PER", "O", "?MISC"],
    "other names": False,
    "phrases": [[0, 3, "S"]],
    "arcs": [2, 0, 2],
    "relations": ["nsubj", "root", "advmod"],
    "frames": [
        {
            "word": 1,
            "roleset": 1,
            "auxiliary": False,
            "roles": ["B-ARG0", "B-V", "O"],
            "clues": [],
        }
    ],
}


def line(words, **labels):
    choice = {"begin": 1, "end": 2, "priors": [0, 0]}
    return {
        "source": "test",
        "weight": 1,
        "words": words,
        "shapes": [1] * len(words),
        "tags": [""] * len(words),
        "options": [choice | {"entries": [0, 1]}],
    } | labels


def workshop(folder, names, entries):
    (folder / "base").mkdir(parents=True)
    (folder / "base/heads.txt").write_text("\n".join(names))
    (folder / "entries.jsonl").write_text(
        "".join(json.dumps(x | {"related": [0], "groups": []}) + "\n" for x in entries)
    )


class SchoolingTest(unittest.TestCase):
    def setUp(self):
        self.addCleanup(gc.unfreeze)
        torch.manual_seed(1)
        torch.set_num_threads(1)
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.enterContext(mock.patch.object(choices, "ENTRY", 8))
        entries = [
            {"kind": "sense" if n < 10 else "roleset", "text": " ".join(WORDS[n % 7 : n % 5 + 7])}
            for n in range(12)
        ]
        workshop(self.folder, [kind.name for kind in heads.ALL], entries)
        workshop(self.folder / "teacher", ["choices"], entries[:10])
        pieces = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]", *map(str.lower, WORDS)]
        self.tokenizer = plain(BertTokenizer(vocab={x: n for n, x in enumerate(pieces)}))
        self.lines = [line(**LABELLED), line(WORDS[3:]), line(WORDS[3:6]), line(WORDS[::-1])]
        self.examples = data.examples_of(self.lines, data.Splitter(self.tokenizer))
        large = MPNetModel(MPNetConfig(hidden_size=16, num_hidden_layers=9, **SIZES))
        origin = Origin(self.folder / "teacher", self.lines, self.tokenizer, large, {})
        self.teacher = Teacher(origin).eval()
        self.notes = Notes(self.teacher, self.examples, self.folder)
        self.notes.take(self.teacher, 1)

    def student(self, layers=1):
        small = BertModel(BertConfig(hidden_size=8, num_hidden_layers=layers, **SIZES))
        return Network(Origin(self.folder, self.lines, self.tokenizer, small, {})).eval()

    def test_a_later_run_finds_the_reading_of_each_sentence_alone_in_the_notes(self):
        later = Notes(self.teacher, self.examples, self.folder)
        with mock.patch.object(self.teacher, "forward", side_effect=AssertionError("read twice")):
            later.take(self.teacher, 1)
        for example in self.examples:
            read = self.teacher.heads["choices"].senses(self.teacher([example]))
            self.assertLess((later.queries([example]) - read).abs().max(), 0.05)

    def test_a_matrix_in_bytes_keeps_a_small_row_beside_a_large_one(self):
        exact = torch.nn.Sequential(torch.nn.Linear(64, 32))
        rows = torch.randn(2, 64) * torch.tensor([[1], [1000]])
        wanted = exact(rows)
        freeze_in_bytes(exact)
        self.assertLess(((exact(rows) - wanted).norm(dim=1) / wanted.norm(dim=1)).max(), 0.03)

    def grown(self):
        """A model with the heads for tags and spans, which gains a label for each."""
        student = self.student()
        weights = {name: value.detach() for name, value in student.named_parameters()}
        weights = {
            x: value for x, value in weights.items() if x.startswith(("heads.tags", "heads.spans"))
        }
        (self.folder / "base/heads.txt").write_text("tags\nspans")
        for name in "tags", "spans":
            (self.folder / f"base/{name}.labels").write_text("\n".join(student.heads[name].labels))
        lines = [line(WORDS[:3], tags=["NEW"] * 3, phrases=[[0, 3, "TITLE+S"]] * 4)]
        small = BertModel(BertConfig(hidden_size=8, num_hidden_layers=1, **SIZES))
        return Network(Origin(self.folder, lines, self.tokenizer, small, weights)).eval(), lines

    def test_caution_slows_what_was_learned_and_not_a_new_label(self):
        steps = []
        for caution in 1, 0.1:
            torch.manual_seed(1)
            network, lines = self.grown()
            bias = network.heads["tags"].scorer.bias
            before = bias.detach().clone()
            settings = Settings(self.folder / f"{caution}.pt", 1, 1, caution, 25)
            batch = data.examples_of(lines, data.Splitter(self.tokenizer))
            Trainer(network, network.loss, [batch], settings).run([])
            steps.append(bias.detach() - before)
        self.assertGreater(steps[0].abs().min(), 1e-4)
        torch.testing.assert_close(steps[1][:-1], 0.1 * steps[0][:-1], rtol=0.01, atol=0)
        torch.testing.assert_close(steps[1][-1], steps[0][-1], rtol=0.01, atol=0)

    def test_new_labels_start_behind_the_old_ones(self):
        network, _ = self.grown()
        tags = network.heads["tags"].scorer(torch.randn(500, 384))
        self.assertEqual(network.heads["tags"].labels[-1], "NEW")
        self.assertTrue((tags[:, -1] < tags[:, :-1].amax(1)).all())
        self.assertEqual(network.heads["spans"].labels, ["", "S", "TITLE+S"])
        phrases = network.heads["spans"].phrases(torch.randn(500, spans.SPAN))
        torch.testing.assert_close(phrases[:, 2], phrases[:, 1] - spans.NEW_CHAIN_HANDICAP)

    def test_the_student_takes_the_vectors_of_senses_and_keeps_those_of_rolesets(self):
        student = self.student()
        own = student.heads["choices"].vectors()
        Schooling(student, self.notes)
        taught = self.teacher.heads["choices"].vectors()
        torch.testing.assert_close(
            student.heads["choices"].vectors(), torch.cat([taught, own[10:]])
        )

    def test_training_and_the_fitted_start_each_bring_the_student_nearer(self):
        student = self.student()
        schooling = Schooling(student, self.notes)
        unlabelled = self.examples[1:]
        unfitted = schooling.loss(unlabelled).item()
        settings = Settings(self.folder / "checkpoint.pt", 1, 1)
        Trainer(student, schooling.loss, [unlabelled] * 20, settings).run([])
        student.eval()
        self.assertLess(schooling.loss(unlabelled).item(), unfitted)
        schooling.start(unlabelled)
        self.assertLess(schooling.loss(unlabelled).item(), unfitted / 20)

    def test_settled_layers_stay_while_the_next_and_the_heads_learn(self):
        student = self.student(layers=5)
        settle(student)
        schooling = Schooling(student, self.notes)
        layers = student.encoder.encoder.layer
        watched = [layers[3], layers[4], student.heads["arcs"], student.heads["roles"]]
        before = [parameters_to_vector(x.parameters()).clone() for x in watched]
        settings = Settings(self.folder / "checkpoint.pt", 1, 1)
        Trainer(student, schooling.loss, [self.examples], settings).run([])
        after = [parameters_to_vector(x.parameters()) for x in watched]
        self.assertEqual(list(map(torch.equal, before, after)), [True, False, False, False])
