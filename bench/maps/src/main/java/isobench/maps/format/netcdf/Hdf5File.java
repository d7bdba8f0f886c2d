package isobench.maps.format.netcdf;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import isobench.maps.format.BinaryFile;
import isobench.maps.format.Names;
import isobench.maps.format.NumberType;
import isobench.maps.format.netcdf.Variable.Dimension;
import isobench.plants.BadInput;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sees the variables in a NetCDF-4 file. The one class that uses jHDF. */
final class Hdf5File {
  private static final int MAX_DEPTH = 8;

  /** How NetCDF marks the data set that stands for a dimension with no coordinates. */
  private static final String BARE_DIMENSION = "This is a netCDF dimension but not";

  private final BinaryFile file;
  private final long base;
  private final Map<Long, Dataset> datasets = new LinkedHashMap<>();

  private Hdf5File(BinaryFile file, HdfFile hdf) {
    this.file = file;
    base = hdf.getUserBlockSize();
    collect(hdf, 0);
  }

  /** Keeps the file open while its variables are used. jHDF meets damage with any kind of error. */
  static <T> T with(Path path, BinaryFile file, Function<Contents, T> use) {
    requireWhole(file);
    // Given a path, jHDF allocates whatever a damaged length says. Given a buffer, it only slices.
    try (var hdf =
        file.size() <= BinaryFile.MAX_PIECE
            ? HdfFile.fromByteBuffer(file.mapped())
            : new HdfFile(path)) {
      var reader = new Hdf5File(file, hdf);
      return use.apply(
          new Contents(
              reader.datasets.values().stream().map(reader::variable).toList(), globals(hdf)));
    } catch (BadInput e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | InternalError e) {
      Throwable root = e;
      while (root.getCause() != null && root.getCause().getMessage() != null) {
        root = root.getCause();
      }
      String detail =
          root instanceof HdfException
              ? ": " + Names.printable(String.valueOf(root.getMessage()))
              : "";
      throw new BadInput(
          "it is cut short, damaged, or uses a part of HDF5 that is not read" + detail, e);
    }
  }

  /** The superblock gives the file's length as its third address, and jHDF does not check it. */
  private static void requireWhole(BinaryFile file) {
    ByteBuffer superblock = file.read(0, 56, ByteOrder.LITTLE_ENDIAN, "its header");
    int version = superblock.get(8);
    if (superblock.get(version < 2 ? 13 : 9) == Long.BYTES) {
      int addresses = version == 0 ? 24 : version == 1 ? 28 : 12;
      file.require(superblock.getLong(addresses + 2 * Long.BYTES), 0, "its data");
    }
  }

  /** Links are not followed: they may lead to other files. */
  private void collect(Group group, int depth) {
    for (Node node : group.getChildren().values()) {
      if (node instanceof Dataset dataset && !node.isLink()) {
        datasets.put(node.getAddress(), dataset);
      } else if (node instanceof Group inner && !node.isLink() && depth < MAX_DEPTH) {
        collect(inner, depth + 1);
      }
    }
  }

  /** Only the I/O API's are of use, so damage to another file's does no harm. */
  private static Map<String, Object> globals(HdfFile hdf) {
    try {
      return hdf.getAttribute(Ioapi.GRID_TYPE) == null ? Map.of() : attributes(hdf);
    } catch (HdfException unread) {
      return Map.of();
    }
  }

  private static Map<String, Object> attributes(Node node) {
    Map<String, Object> attributes = new HashMap<>();
    node.getAttributes()
        .forEach(
            (name, attribute) -> value(attribute).ifPresent(value -> attributes.put(name, value)));
    return attributes;
  }

  private Variable variable(Dataset dataset) {
    Map<String, Object> attributes = attributes(dataset);
    Optional<NumberType> type = type(dataset);
    boolean usable =
        type.isPresent() && !String.valueOf(attributes.get("NAME")).startsWith(BARE_DIMENSION);
    NumberType stored = type.orElse(NumberType.UINT8);
    return new Variable(
        name(dataset),
        usable ? dimensions(dataset) : List.of(),
        stored,
        attributes,
        storage(dataset, stored));
  }

  /** By reference where NetCDF wrote the file, and otherwise by matching lengths. */
  private List<Dimension> dimensions(Dataset dataset) {
    int[] shape = dataset.getDimensions();
    Attribute list = dataset.getAttribute("DIMENSION_LIST");
    Object[] references = list == null ? new Object[0] : (Object[]) list.getData();
    List<Dimension> dimensions = new ArrayList<>();
    for (int d = 0; d < shape.length; d++) {
      Dataset scale = shape.length == 1 && list == null ? dataset : null;
      if (d < references.length
          && references[d] instanceof long[] addresses
          && addresses.length > 0) {
        scale = datasets.get(addresses[0]);
      }
      dimensions.add(new Dimension(scale != null ? name(scale) : byLength(shape[d], d), shape[d]));
    }
    return dimensions;
  }

  /** Where two axes are as long as each other, neither is guessed. */
  private String byLength(int length, int position) {
    List<Dataset> fitting =
        datasets.values().stream()
            .filter(other -> Arrays.equals(other.getDimensions(), new int[] {length}))
            .toList();
    return fitting.size() == 1 ? name(fitting.get(0)) : "dimension_" + position;
  }

  private Storage storage(Dataset dataset, NumberType type) {
    ByteOrder order =
        dataset.getDataType() instanceof OrderedDataType ordered
            ? ordered.getByteOrder()
            : ByteOrder.BIG_ENDIAN;
    if (dataset instanceof ContiguousDataset contiguous && !dataset.isEmpty()) {
      return new RowStorage(
          file,
          order,
          base + contiguous.getDataAddress(),
          dataset.getDimensions(),
          type.bytes(),
          0);
    }
    return new Storage() {
      @Override
      public int[] blockShape() {
        return dataset instanceof ChunkedDataset chunked
            ? chunked.getChunkDimensions()
            : dataset.getDimensions();
      }

      @Override
      public @Nullable ByteBuffer block(int[] corner) {
        if (dataset instanceof ChunkedDataset chunked) {
          byte[] chunk = chunk(chunked, corner);
          return chunk == null ? null : ByteBuffer.wrap(chunk).order(order);
        }
        return dataset.isEmpty()
            ? null
            : ((DatasetBase) dataset).getDataBuffer().slice().order(order);
      }
    };
  }

  /** jHDF tells of a chunk that was never written only in the words of its exception. */
  private static byte @Nullable [] chunk(ChunkedDataset dataset, int[] corner) {
    try {
      return dataset.getDecompressedChunk(corner.clone());
    } catch (HdfException e) {
      if (String.valueOf(e.getMessage()).startsWith("No chunk with offset")) {
        return null;
      }
      throw e;
    }
  }

  private static Optional<NumberType> type(Dataset dataset) {
    int size = dataset.getDataType().getSize();
    if (dataset.getDataType() instanceof FixedPoint integer) {
      return NumberType.of(integer.isSigned() ? 'i' : 'u', size);
    }
    return dataset.getDataType() instanceof FloatingPoint
        ? NumberType.of('f', size)
        : Optional.empty();
  }

  private static Optional<Object> value(Attribute attribute) {
    Class<?> kind = attribute.getJavaType();
    if (attribute.isEmpty()
        || attribute.getDimensions().length > 1
        || !(kind.isPrimitive() || Number.class.isAssignableFrom(kind) || kind == String.class)) {
      return Optional.empty();
    }
    Object data = attribute.getData();
    List<Object> items =
        data.getClass().isArray()
            ? IntStream.range(0, Array.getLength(data)).mapToObj(i -> Array.get(data, i)).toList()
            : List.of(data);
    return Optional.of(
        items.stream().allMatch(Number.class::isInstance)
            ? new Variable.Numbers(
                items.stream().mapToDouble(item -> ((Number) item).doubleValue()).toArray(),
                attribute.getDataType() instanceof FloatingPoint)
            : Names.printable(String.join(" ", items.stream().map(String::valueOf).toList())));
  }

  private static String name(Dataset dataset) {
    return Names.printable(dataset.getPath().substring(1));
  }
}
