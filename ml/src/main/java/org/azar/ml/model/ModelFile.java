package org.azar.ml.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.grack.nanojson.JsonArray;
import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import com.grack.nanojson.JsonWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.azar.api.input.Wording;
import org.azar.ml.network.WeightBlock;

/**
 * A model in the safetensors format: the length of a JSON header, that header, and little-endian floats. Layer k has the tensors
 * {@code layer_k.weight}, by input and output, and {@code layer_k.bias}. The header's metadata hold the rest.
 */
final class ModelFile {
    private static final String FORMAT = "azar-model";
    private static final int VERSION = 1;
    private static final int LONGEST_HEADER = 50_000_000;

    private ModelFile() {}

    /** A named stretch of the weights. */
    private record Tensor(String name, int start, List<Integer> shape) {
        int size() {
            return shape.stream().reduce(1, (a, b) -> a * b);
        }
    }

    private static List<Tensor> tensors(Encoding encoding, Architecture architecture) {
        List<Tensor> tensors = new ArrayList<>();
        for (WeightBlock block : architecture.build(encoding, 1).blocks()) {
            String layer = "layer_" + tensors.size() / 2;
            tensors.add(new Tensor(layer + ".weight", block.start(), List.of(block.inputs(), block.outputs())));
            tensors.add(new Tensor(layer + ".bias", block.biases(), List.of(block.outputs())));
        }
        return tensors;
    }

    static byte[] write(Predictor model) {
        Architecture layers = model.architecture();
        var architecture = JsonObject.builder()
                .array("channels", layers.channels())
                .value("kernel", layers.kernel())
                .value("pooling", layers.pooling().name())
                .array("hidden", layers.hidden())
                .value("activation", layers.activation().name());
        List<JsonObject> inputs =
                model.encoding().inputs().stream().map(ModelFile::json).toList();
        var header = JsonObject.builder()
                .object("__metadata__")
                .value("format", FORMAT)
                .value("format_version", Integer.toString(VERSION))
                .value("architecture", JsonWriter.string(architecture.done()))
                .value("inputs", JsonWriter.string(inputs))
                .value("target", JsonWriter.string(json(model.encoding().target())))
                .end();
        for (Tensor tensor : tensors(model.encoding(), layers)) {
            header.object(tensor.name)
                    .value("dtype", "F32")
                    .array("shape", tensor.shape)
                    .array("data_offsets", List.of(4L * tensor.start, 4L * (tensor.start + tensor.size())))
                    .end();
        }
        byte[] text = JsonWriter.string(header.done()).getBytes(UTF_8);
        byte[] padding = " ".repeat(-text.length & 7).getBytes(UTF_8);
        ByteBuffer file = ByteBuffer.allocate(
                        Long.BYTES + text.length + padding.length + Float.BYTES * model.weights().length)
                .order(ByteOrder.LITTLE_ENDIAN);
        file.putLong((long) text.length + padding.length)
                .put(text)
                .put(padding)
                .asFloatBuffer()
                .put(model.weights());
        return file.array();
    }

    private static JsonObject json(Feature feature) {
        var named = JsonObject.builder().value("name", feature.name());
        if (feature instanceof Feature.Category category) {
            return named.value("kind", "category")
                    .array("levels", category.levels())
                    .done();
        }
        if (feature instanceof Feature.Image image) {
            return named.value("kind", "image")
                    .value("height", image.height())
                    .value("width", image.breadth())
                    .value("mean", image.mean())
                    .value("sd", image.sd())
                    .done();
        }
        return named.value("kind", "number")
                .value("mean", ((Feature.Scaled) feature).mean())
                .value("sd", ((Feature.Scaled) feature).sd())
                .done();
    }

    static Predictor read(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long length = bytes.length > Long.BYTES ? file.getLong() : -1;
        require(length > 0 && length <= Math.min(LONGEST_HEADER, file.remaining()));
        try {
            JsonObject header = JsonParser.object().from(new String(bytes, Long.BYTES, (int) length, UTF_8));
            JsonObject metadata = header.getObject("__metadata__", new JsonObject());
            require(metadata.getString("format", "").equals(FORMAT));
            String version = metadata.getString("format_version", "");
            if (!version.equals(Integer.toString(VERSION))) {
                throw new IllegalArgumentException("its format is version " + Wording.quote(version)
                        + ", and this Azar reads version " + VERSION + "; use a later release");
            }
            List<JsonObject> inputs =
                    items(JsonParser.array().from(metadata.getString("inputs", "")), JsonObject.class);
            Feature target = feature(JsonParser.object().from(metadata.getString("target", "")));
            var encoding = new Encoding(inputs.stream().map(ModelFile::feature).toList(), target);
            require(!encoding.inputs().isEmpty()
                    && !(encoding.target() instanceof Feature.Image)
                    && encoding.inputs().stream().mapToLong(Feature::width).sum() < bytes.length * 1024L);
            Architecture architecture = architecture(JsonParser.object().from(metadata.getString("architecture", "")));
            ByteBuffer data = file.position(Long.BYTES + (int) length).slice().order(ByteOrder.LITTLE_ENDIAN);
            return new Predictor(encoding, architecture, weights(header, tensors(encoding, architecture), data));
        } catch (JsonParserException | StackOverflowError malformed) {
            throw damaged();
        }
    }

    private static float[] weights(JsonObject header, List<Tensor> tensors, ByteBuffer data) {
        float[] weights = new float[tensors.stream().mapToInt(Tensor::size).sum()];
        for (Tensor tensor : tensors) {
            JsonObject entry = header.getObject(tensor.name, new JsonObject());
            List<Integer> offsets = items(entry.getArray("data_offsets", new JsonArray()), Integer.class);
            require(entry.getString("dtype", "").equals("F32")
                    && tensor.shape.equals(entry.getArray("shape", new JsonArray()))
                    && offsets.size() == 2
                    && offsets.get(0) >= 0
                    && offsets.get(1) <= data.limit()
                    && (long) offsets.get(1) - offsets.get(0) == 4L * tensor.size());
            data.position(offsets.get(0)).asFloatBuffer().get(weights, tensor.start, tensor.size());
        }
        require(IntStream.range(0, weights.length).allMatch(i -> Float.isFinite(weights[i])));
        return weights;
    }

    private static Architecture architecture(JsonObject json) {
        return new Architecture(
                items(json.getArray("channels", new JsonArray()), Integer.class),
                json.getInt("kernel"),
                constant(Architecture.Pooling.values(), json.getString("pooling", "")),
                items(json.getArray("hidden", new JsonArray()), Integer.class),
                constant(Architecture.Activation.values(), json.getString("activation", "")));
    }

    private static Feature feature(JsonObject json) {
        String name = json.getString("name", "");
        double mean = json.getDouble("mean", Double.NaN);
        double sd = json.getDouble("sd", Double.NaN);
        Feature feature = switch (json.getString("kind", "")) {
            case "category" ->
                new Feature.Category(name, items(json.getArray("levels", new JsonArray()), String.class));
            case "image" ->
                new Feature.Image(name, (short) json.getInt("height"), (short) json.getInt("width"), mean, sd);
            case "number" -> new Feature.Scaled(name, mean, sd);
            default -> throw damaged();
        };
        require(feature.width() > 0 && (feature instanceof Feature.Category || Double.isFinite(mean + sd)));
        return feature;
    }

    private static <T> List<T> items(JsonArray array, Class<T> type) {
        require(array.stream().allMatch(type::isInstance));
        return array.stream().map(type::cast).toList();
    }

    private static <E extends Enum<E>> E constant(E[] constants, String name) {
        return Stream.of(constants)
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(ModelFile::damaged);
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw damaged();
        }
    }

    private static IllegalArgumentException damaged() {
        return new IllegalArgumentException("it is truncated or damaged, or is not a model that Azar saved");
    }
}
