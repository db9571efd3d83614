"""The network as the four ONNX graphs that Shoal runs, each on one sentence."""

import torch

from . import encoder_graph
from .network import SHAPE_STEP, STATE, WIDEST, BothWays, Network
from .onnx_graph import FLOAT, INDEX, Graph

LAST = 1 << 30


def both_ways(graph: Graph, module: BothWays, value: str) -> str:
    halves = graph.lstm(module.ahead, value, "forward"), graph.lstm(module.back, value, "reverse")
    return graph.op("Concat", *halves, axis=-1)


def encoder(network: Network) -> bytes:
    graph = Graph(network)
    pieces = graph.input("pieces", INDEX, 1, "pieces")
    shapes = graph.input("shapes", INDEX, 1, "pieces")
    shaped = graph.op("Gather", graph.weight(network.shapes, "weight"), shapes)
    embedded = graph.sum(
        graph.embedding(network.encoder.embeddings.word_embeddings, pieces),
        graph.op("Mul", shaped, graph.constant(SHAPE_STEP)),
    )
    places = graph.input("places", INDEX, "pieces")
    layers = encoder_graph.layers(graph, network.encoder, embedded, places)
    stacked = graph.op(
        "Reshape", graph.op("Concat", *layers, axis=0), graph.constant([len(layers), -1])
    )
    mixes = graph.op("Softmax", graph.constant(network.mixes, "mixes"))
    width = network.encoder.config.hidden_size
    mixed = graph.op("Reshape", graph.op("MatMul", mixes, stacked), graph.constant([2, -1, width]))
    told = graph.op("Gather", graph.weight(network.head_shapes, "weight"), shapes)
    syntax = graph.sum(graph.rows(mixed, 0, 1), told)
    return graph.finish(mixed_syntax=syntax, mixed_meaning=graph.rows(mixed, 1, 2))


def words(network: Network) -> bytes:
    graph = Graph(network)
    head = network.words
    width = network.encoder.config.hidden_size
    joined = graph.linear(head.join, graph.input("syntax", FLOAT, "words", 2 * width))
    meaning = graph.norm(head.meaning_norm, graph.input("meaning", FLOAT, "words", width))
    context = both_ways(graph, head.context, graph.unsqueeze(joined, 1))
    context = graph.op("Squeeze", context, graph.constant([1]))
    states = graph.norm(head.norm, graph.sum(joined, graph.linear(head.widen, context)))
    inner = graph.rows(states, 1, -1)
    hidden = graph.sum(inner, graph.op("Relu", graph.linear(head.hidden, inner)))
    queries = graph.sum(
        graph.linear(head.meaning, graph.rows(meaning, 1, -1)), graph.linear(head.usage, inner)
    )
    return graph.finish(
        states=states,
        tags=graph.op("LogSoftmax", graph.exact_linear(head.tags, hidden)),
        chunks=graph.op("LogSoftmax", graph.exact_linear(head.chunks, hidden)),
        predicates=graph.exact_linear(head.predicates, hidden),
        queries=queries,
    )


def spans(network: Network) -> bytes:
    """For each span: how likely it is a phrase, its best label, and how likely it is a clause."""
    graph = Graph(network)
    head = network.spans
    states = graph.input("states", FLOAT, "words", STATE)
    begins, ends = graph.input("begins", INDEX, "spans"), graph.input("ends", INDEX, "spans")
    edges = graph.op("Concat", graph.rows(states, 0, -1), graph.rows(states, 1, LAST), axis=1)
    left = [
        graph.op("Gather", half, begins) for half in graph.halves(graph.linear(head.begin, edges))
    ]
    right = [graph.op("Gather", half, ends) for half in graph.halves(graph.linear(head.end, edges))]
    widths = graph.op("Min", graph.op("Sub", ends, begins), graph.constant([WIDEST]))
    width = graph.op("Gather", graph.weight(head.width, "weight"), widths)
    hidden = graph.op(
        "Relu", graph.sum(left[0], right[0], graph.op("Mul", left[1], right[1]), width)
    )
    parts = graph.constant(torch.tensor([1, head.phrases.out_features - 1]))
    chances = graph.op("Softmax", graph.exact_linear(head.phrases, hidden))
    nothing, labels = graph.several(2, "Split", chances, parts, axis=1)
    one = graph.constant(1.0)
    columns = (
        graph.op("Sub", one, nothing),
        graph.sum(one, graph.op("Cast", graph.op("ArgMax", labels, axis=1), to=FLOAT)),
        graph.op("Sigmoid", graph.exact_linear(head.clauses, hidden)),
    )
    return graph.finish(scores=graph.op("Concat", *columns, axis=1))


def roles(network: Network) -> bytes:
    """Only what all predicates share is computed in bytes, so that none affects another."""
    graph = Graph(network)
    head = network.roles
    states = graph.input("states", FLOAT, "words", STATE)
    predicates = graph.input("predicates", INDEX, "predicates")
    rolesets = graph.embedding(head.rolesets, graph.input("rolesets", INDEX, "predicates"))
    distances = graph.input("distances", INDEX, "words", "predicates")
    clues = graph.input("clues", INDEX, "words", "predicates", "clues")
    word = graph.halves(graph.unsqueeze(graph.linear(head.word, states), 1))
    own = graph.halves(
        graph.sum(
            graph.op("Gather", graph.linear(head.predicate, states), predicates),
            graph.exact_linear(head.roleset, rolesets),
        )
    )
    pairs = graph.sum(
        word[0],
        own[0],
        graph.op("Mul", word[1], own[1]),
        graph.op("Gather", graph.weight(head.distance, "weight"), distances),
        graph.op("ReduceSum", graph.embedding(head.clues, clues), graph.constant([2]), keepdims=0),
    )
    both = graph.op("Concat", pairs, both_ways(graph, head.context, pairs), axis=-1)
    hidden = graph.op("Relu", graph.exact_linear(head.hidden, both))
    scores = graph.op("LogSoftmax", graph.exact_linear(head.roles, hidden))
    return graph.finish(scores=graph.op("Transpose", scores, perm=[1, 0, 2]))


ALL = {"encoder.onnx": encoder, "words.onnx": words, "spans.onnx": spans, "roles.onnx": roles}
