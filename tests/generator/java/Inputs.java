import java.io.ByteArrayOutputStream;
import java.lang.reflect.*;
import java.math.BigDecimal;
import java.util.*;

/** Makes a value of any parameter type. The first inputs are tame, and the later ones have nulls and edge values. */
class Inputs {
  static final int[] SIZES = {3, 0, 1, 2, 4, 5, 3, 6, 1, 1, 2, 3, 4, 5, 2, 4};
  static final int TAME = 8;

  final Random random;
  final int size;
  final boolean isWild;

  Inputs(int index) {
    random = new Random(index * 7919L + 13);
    size = SIZES[index];
    isWild = index >= TAME;
  }

  Object make(Type type, int depth) throws ReflectiveOperationException {
    if (type instanceof WildcardType wildcard) return make(wildcard.getUpperBounds()[0], depth);
    if (type instanceof TypeVariable) return make(String.class, depth);
    Type[] arguments = type instanceof ParameterizedType generic ? generic.getActualTypeArguments() : new Type[] {String.class, String.class};
    Class<?> raw = rawOf(type);
    int length = depth == 0 ? size : random.nextInt(3);
    if (raw.isArray()) {
      Type component = type instanceof GenericArrayType array ? array.getGenericComponentType() : raw.getComponentType();
      Object array = Array.newInstance(raw.getComponentType(), length);
      for (int i = 0; i < length; i++) Array.set(array, i, make(component, depth + 1));
      return array;
    }
    if (Iterable.class.isAssignableFrom(raw)) {
      Collection<Object> all = raw.isAssignableFrom(ArrayList.class) ? new ArrayList<>()
          : raw.isAssignableFrom(LinkedHashSet.class) ? new LinkedHashSet<>() : raw == Vector.class ? new Vector<>() : new LinkedList<>();
      for (int i = 0; i < length; i++) all.add(make(arguments[0], depth + 1));
      return all;
    }
    if (raw == Map.class) {
      var map = new LinkedHashMap<>();
      for (int i = 0; i < length; i++) map.put(make(arguments[0], depth + 1), make(arguments[1], depth + 1));
      return map;
    }
    if (raw == Optional.class) return random.nextInt(3) == 0 ? Optional.empty() : Optional.ofNullable(make(arguments[0], depth + 1));
    if (isWild && !raw.isPrimitive() && random.nextInt(6) == 0) return null;
    return single(raw, depth);
  }

  private Object single(Class<?> type, int depth) throws ReflectiveOperationException {
    int number = isWild ? one(0, 1, 2, -1, 1000, 1000, Integer.MAX_VALUE, Integer.MIN_VALUE) : one(0, 1, 2, 3, -1, 1000);
    if (type.isEnum()) return one(type.getEnumConstants());
    return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
      case "int", "integer" -> number;
      case "long" -> (long) number;
      case "short" -> (short) number;
      case "char", "character" -> one('a', 'b', '1', ' ');
      case "boolean" -> random.nextBoolean();
      case "double" -> isWild ? one(Double.NaN, 0.0, -0.0, 1.0, 1.5) : one(0.0, 0.6, 1.2, 1.8, 3.0);
      case "string" -> new String(one("a", "", "b", "ab", "A", " a", "12", "a"));
      case "object" -> single(one(String.class, Integer.class, Long.class), depth);
      case "bigdecimal" -> new BigDecimal(one("1.0", "1.00", "0", "2"));
      case "bytearrayoutputstream" -> new ByteArrayOutputStream();
      default -> {
        Constructor<?> constructor = type.getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        yield constructor.newInstance(all(constructor, depth + 1));
      }
    };
  }

  Object[] all(Executable callee, int depth) throws ReflectiveOperationException {
    var values = new ArrayList<>();
    Type[] types = callee.getGenericParameterTypes();
    for (int at = 0; at < types.length; at++) values.add(types[at] == List.class ? rawList(types[at + 1]) : make(types[at], depth));
    return values.toArray();
  }

  /** A raw list holds values like the parameter after it, or the types that the program declares would be false. */
  private List<Object> rawList(Type element) throws ReflectiveOperationException {
    var all = new ArrayList<>();
    for (int i = 0; i < size; i++) all.add(make(element, 1));
    return all;
  }

  private static Class<?> rawOf(Type type) {
    if (type instanceof GenericArrayType array) return rawOf(array.getGenericComponentType()).arrayType();
    if (type instanceof ParameterizedType generic) return rawOf(generic.getRawType());
    return type instanceof Class<?> plain ? plain : String.class;
  }

  @SafeVarargs
  private <T> T one(T... values) {
    return values[random.nextInt(values.length)];
  }
}
