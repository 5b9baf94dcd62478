import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import mondrian.olap.Axis;
import mondrian.olap.Cell;
import mondrian.olap.Connection;
import mondrian.olap.DriverManager;
import mondrian.olap.Member;
import mondrian.olap.Position;
import mondrian.olap.Result;
import mondrian.olap.Util;

/** Reads lines of "cold MDX" or "warm MDX", and answers each with "milliseconds cells checksum axes", or "failed why". */
public class MondrianRunner {
  public static void main(String[] arguments) throws Exception {
    org.apache.log4j.Logger.getRootLogger().setLevel(org.apache.log4j.Level.OFF);
    Class.forName("org.postgresql.Driver");
    Util.PropertyList properties = new Util.PropertyList();
    properties.put("Provider", "mondrian");
    properties.put("Jdbc", System.getenv("BENCH_JDBC"));
    properties.put("CatalogContent", System.getenv("BENCH_SCHEMA"));

    Connection connection = DriverManager.getConnection(properties, null);
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      if (line.startsWith("cold")) {
        connection.getCacheControl(null).flushSchemaCache();
        connection.close();
        connection = DriverManager.getConnection(properties, null);
      }
      try {
        System.out.println(answer(connection, line.substring("cold ".length())));
      } catch (RuntimeException failure) {
        System.out.println("failed " + String.valueOf(failure.getMessage()).replaceAll("\\s+", " "));
      }
    }
    System.exit(0);
  }

  private static String answer(Connection connection, String mdx) throws Exception {
    long start = System.nanoTime();
    Result result = connection.execute(connection.parseQuery(mdx));
    Axis[] axes = result.getAxes();
    int columns = axes[0].getPositions().size();
    int cells = columns * axes[1].getPositions().size();
    double checksum = 0;
    for (int ordinal = 0; ordinal < cells; ordinal++) {
      Cell cell = result.getCell(new int[] {ordinal % columns, ordinal / columns});
      cell.getFormattedValue();
      if (cell.getValue() instanceof Number value && Double.isFinite(value.doubleValue())) {
        checksum += value.doubleValue() * (1 + ordinal % 7);
      }
    }
    double milliseconds = (System.nanoTime() - start) / 1e6;
    String digest = digestOf(axes);
    result.close();
    return milliseconds + " " + cells + " " + checksum + " " + digest;
  }

  /** As `digestOfAxes` in timing.ts. */
  private static String digestOf(Axis[] axes) throws Exception {
    MessageDigest digest = MessageDigest.getInstance("SHA-1");
    for (Axis axis : axes) {
      for (Position position : axis.getPositions()) {
        for (Member member : position) digest.update((member.getUniqueName() + "\n").getBytes(StandardCharsets.UTF_8));
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
