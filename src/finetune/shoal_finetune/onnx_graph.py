"""Builds ONNX graphs from the network's modules, and reads their weights back.

The graphs are written out, not traced, so that they use ONNX Runtime's fused operators and each
weight keeps its name. That is what lets a user go on training from a finished model.
"""

from collections.abc import Sequence

import numpy as np
import onnx
import torch
from onnx import TensorProto, helper, numpy_helper
from torch import Tensor, nn

from .machine import LARGEST_WEIGHT, SMALLEST_SIZE, quantized

FLOAT = TensorProto.FLOAT
INDEX = TensorProto.INT64
FUSED = "com.microsoft"

LARGEST_BYTE = 127
LSTM_GATES = [0, 3, 1, 2]
"""PyTorch has the gates input, forget, cell, output; ONNX has input, output, forget, cell."""


class Graph:
    """A graph under construction. Each method adds operators and returns the name of the result."""

    def __init__(self, network: nn.Module) -> None:
        self.names = {module: name for name, module in network.named_modules()}
        self.nodes: list[onnx.NodeProto] = []
        self.constants: dict[str, TensorProto] = {}
        self.inputs: list[onnx.ValueInfoProto] = []

    def empty_copy(self) -> "Graph":
        return Graph(next(iter(self.names)))

    def input(self, name: str, kind: int, *shape: int | str) -> str:
        self.inputs.append(helper.make_tensor_value_info(name, kind, shape))
        return name

    def constant(self, value: Tensor | float | Sequence[int], name: str = "") -> str:
        name = name or f"constant{len(self.constants)}"
        array = torch.as_tensor(value).detach().numpy()
        self.constants[name] = numpy_helper.from_array(np.array(array, order="C"), name)
        return name

    def weight(self, module: nn.Module, name: str) -> str:
        return self.constant(module.get_parameter(name), f"{self.names[module]}.{name}")

    def several(self, count: int, operator: str, *inputs: str, **attributes: object) -> list[str]:
        outputs = [f"value{len(self.nodes)}_{number}" for number in range(count)]
        self.nodes.append(helper.make_node(operator, inputs, outputs, **attributes))  # type: ignore[arg-type]
        return outputs

    def op(self, operator: str, *inputs: str, **attributes: object) -> str:
        return self.several(1, operator, *inputs, **attributes)[0]

    def sum(self, first: str, *others: str) -> str:
        for other in others:
            first = self.op("Add", first, other)
        return first

    def halves(self, value: str) -> list[str]:
        return self.several(2, "Split", value, axis=-1)

    def unsqueeze(self, value: str, axis: int) -> str:
        return self.op("Unsqueeze", value, self.constant([axis]))

    def rows(self, value: str, begin: int, end: int) -> str:
        return self.op("Slice", value, self.constant([begin]), self.constant([end]))

    def linear(self, module: nn.Linear, value: str) -> str:
        """In bytes. The input's scale is taken from all of it, so it must be of one sentence."""
        return self.product(module, value, self.weight(module, "bias"))

    def linear_by_row(self, module: nn.Linear, value: str) -> str:
        """The same with a scale for each row, where one large row would leave the rest few bits."""
        sizes = self.op("ReduceMax", self.op("Abs", value), axes=[-1])
        sizes = self.op("Max", sizes, self.constant(SMALLEST_SIZE))
        product = self.product(module, self.op("Div", value, sizes), "")
        return self.sum(self.op("Mul", product, sizes), self.weight(module, "bias"))

    def product(self, module: nn.Linear, value: str, bias: str) -> str:
        name = self.names[module]
        weights, scales = quantized(module.weight, LARGEST_WEIGHT)
        return self.op(
            "DynamicQuantizeMatMul",
            value,
            self.constant(weights.T, name + ".columns"),
            self.constant(scales, name + ".scales"),
            "",
            bias,
            domain=FUSED,
        )

    def exact_linear(self, module: nn.Linear, value: str) -> str:
        weights = self.op("Transpose", self.weight(module, "weight"))
        return self.sum(self.op("MatMul", value, weights), self.weight(module, "bias"))

    def embedding(self, module: nn.Embedding, ids: str) -> str:
        name = self.names[module]
        weights, scales = quantized(module.weight, LARGEST_BYTE)
        rows = self.op("Gather", self.constant(weights, name + ".rows"), ids)
        own = self.op("Gather", self.constant(scales[:, None], name + ".scales"), ids)
        return self.op("Mul", self.op("Cast", rows, to=FLOAT), own)

    def norm(self, module: nn.LayerNorm, value: str) -> str:
        weights = self.weight(module, "weight"), self.weight(module, "bias")
        return self.op("LayerNormalization", value, *weights, epsilon=module.eps)

    def lstm(self, module: nn.LSTM, value: str, direction: str) -> str:
        """Takes and gives words first, and then the sentences of a batch."""

        def reordered(name: str) -> str:
            gates = self.op("Reshape", self.weight(module, name), self.constant([4, -1]))
            shape = self.constant([1, *module.get_parameter(name).shape])
            return self.op("Reshape", self.op("Gather", gates, self.constant(LSTM_GATES)), shape)

        states = self.op(
            "LSTM",
            value,
            reordered("weight_ih_l0"),
            reordered("weight_hh_l0"),
            self.op("Concat", reordered("bias_ih_l0"), reordered("bias_hh_l0"), axis=1),
            direction=direction,
            hidden_size=module.hidden_size,
        )
        return self.op("Squeeze", states, self.constant([1]))

    def finish(self, **outputs: str) -> bytes:
        for name, value in outputs.items():
            self.nodes.append(helper.make_node("Identity", [value], [name]))
        graph = helper.make_graph(
            self.nodes,
            "shoal",
            self.inputs,
            [helper.make_tensor_value_info(name, FLOAT, None) for name in outputs],
            list(self.constants.values()),
        )
        versions = [helper.make_opsetid("", 17), helper.make_opsetid(FUSED, 1)]
        model = helper.make_model(graph, opset_imports=versions, ir_version=8)
        serialized: bytes = model.SerializeToString()
        return serialized


def weights_of(graph: bytes) -> dict[str, Tensor]:
    """The weights in a graph by the names of the network's parameters, as they were rounded."""
    stored = {
        constant.name: torch.tensor(numpy_helper.to_array(constant))
        for constant in onnx.load_from_string(graph).graph.initializer
    }
    weights = {}
    for name, value in stored.items():
        module, _, part = name.rpartition(".")
        if part in ("rows", "columns"):
            rows = value if part == "rows" else value.T
            weights[module + ".weight"] = rows * stored[module + ".scales"].reshape(-1, 1)
        elif part != "scales" and not name.startswith("constant"):
            weights[name] = value
    return weights
