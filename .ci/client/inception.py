"""Sends a real request of INCEpTION to a Shoal server, and reads the answers with dkpro-cassis."""

import gzip
import json
import sys
from typing import Any
from urllib.request import urlopen

import cassis

PREDICTED = "inception_internal_predicted"
POS = "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS"
TOKEN = "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token"

Marks = set[tuple[int, int, str]]


def post(url: str, request: dict[str, Any]) -> tuple[int, bytes]:
    with urlopen(url, json.dumps(request).encode(), timeout=30) as answer:
        return answer.status, answer.read()


def marks(cas: Any, layer: str, feature: str, predicted: bool) -> Marks:
    chosen = [each for each in cas.select(layer) if bool(each.get(PREDICTED)) == predicted]
    return {(each.begin, each.end, each.get(feature)) for each in chosen}


def f1(found: Marks, wanted: Marks) -> float:
    return 200 * len(found & wanted) / (len(found) + len(wanted))


def main(server: str, path: str) -> None:
    with gzip.open(path) as file:
        request = json.load(file)
    types = cassis.load_typesystem(request["typeSystem"])
    sent = cassis.load_cas_from_xmi(request["document"]["xmi"], types)
    layer, feature = request["metadata"]["layer"], request["metadata"]["feature"]
    own = marks(sent, layer, feature, False)

    def predict(**metadata: str) -> Any:
        asked = {**request, "metadata": {**request["metadata"], **metadata}}
        xmi = json.loads(post(server + "inception/predict", asked)[1])["document"]
        cas = cassis.load_cas_from_xmi(xmi, types)
        assert cas.sofa_string == sent.sofa_string
        assert marks(cas, layer, feature, False) == own
        return cas

    tags = marks(predict(layer=POS, feature="PosValue"), POS, "PosValue", True)
    assert {tag[:2] for tag in tags} == {(each.begin, each.end) for each in sent.select(TOKEN)}
    untrained = predict()
    bundled = marks(untrained, layer, feature, True)
    print(f"before any training, F1 on {len(own)} annotations is {f1(bundled, own):.1f}")
    assert f1(bundled, own) > 50
    suggestions = [each for each in untrained.select(layer) if each.get(PREDICTED)]
    assert all(0 < each.get(feature + "_score") <= 1 for each in suggestions)

    # It learns from the first two thirds, and is scored on the rest.
    edge = len(sent.sofa_string) * 2 // 3
    taught = cassis.load_cas_from_xmi(request["document"]["xmi"], types)
    for each in list(taught.select(layer)):
        if each.begin >= edge:
            taught.remove(each)
    documents = [{**request["document"], "xmi": taught.to_xmi()}]
    assert post(server + "inception/train", {**request, "documents": documents})[0] == 204
    found = {mark for mark in marks(predict(), layer, feature, True) if mark[0] >= edge}
    wanted = {mark for mark in own if mark[0] >= edge}
    score = f1(found, wanted)
    print(f"after {len(own - wanted)} annotations, F1 on {len(wanted)} others is {score:.1f}")
    assert score > f1({mark for mark in bundled if mark[0] >= edge}, wanted)


if __name__ == "__main__":
    main(*sys.argv[1:])
