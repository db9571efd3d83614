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
    value = residual(graph, block.attention.output, attended, value)
    wide = graph.op("Gelu", graph.linear(block.intermediate.dense, value), domain=FUSED)
    return residual(graph, block.output, wide, value)


def residual(graph: Graph, output: Any, change: str, value: str) -> str:
    return graph.norm(output.LayerNorm, graph.sum(graph.linear(output.dense, change), value))
