"""The transformer as ONNX operators."""

from typing import Any

from transformers import BertModel

from .onnx_graph import FUSED, Graph


def layers(graph: Graph, encoder: BertModel, words: str, places: str) -> list[str]:
    """The output of each layer, given the pieces' embeddings and the places in their sentence."""
    embeddings = encoder.embeddings
    segment = graph.rows(graph.weight(embeddings.token_type_embeddings, "weight"), 0, 1)
    position = graph.op("Gather", graph.weight(embeddings.position_embeddings, "weight"), places)
    outputs = [graph.norm(embeddings.LayerNorm, graph.sum(words, position, segment))]
    for block in encoder.encoder.layer:
        outputs.append(layer(graph, block, outputs[-1], encoder.config.num_attention_heads))
    return outputs[1:]


def layer(graph: Graph, block: Any, value: str, heads: int) -> str:
    own = block.attention.self
    projected = (graph.linear(part, value) for part in (own.query, own.key, own.value))
    attended = graph.op("MultiHeadAttention", *projected, num_heads=heads, domain=FUSED)
    change = graph.linear(block.attention.output.dense, attended)
    value = graph.norm(block.attention.output.LayerNorm, graph.sum(change, value))
    # Here a few pieces of a sentence have values many times as large as the others have.
    wide = graph.op("FastGelu", graph.linear_by_row(block.intermediate.dense, value), domain=FUSED)
    change = graph.linear_by_row(block.output.dense, wide)
    return graph.norm(block.output.LayerNorm, graph.sum(change, value))
