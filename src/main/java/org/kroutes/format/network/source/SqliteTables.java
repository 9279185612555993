package org.kroutes.format.network.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.kroutes.format.network.geometry.Layout;
import org.kroutes.format.text.FileBytes;
import org.kroutes.format.text.Line;
import org.kroutes.format.text.table.Header;
import org.kroutes.format.text.table.Names;
import org.kroutes.format.text.table.Row;
import org.kroutes.format.text.table.Table;
import org.kroutes.hopper.load.io.WriteException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteException;

/** The tables of an SQLite database, such as a GeoPackage or a SpatiaLite project. It is never written to. */
public final class SqliteTables implements NetworkTables {
    private static final String MAGIC = "SQLite format 3\0";
    private static final int HEADER_BYTES = 100;
    private static final int PAGE_SIZE_AT = 16;
    private static final int CHANGE_COUNTER_AT = 24;
    private static final int PAGE_COUNT_AT = 28;
    private static final int COUNT_VALID_FOR_AT = 92;
    private static final List<String> USUAL_NAMES = List.of("links", "link", "edges", "ways");
    private static final Pattern TURNS = Pattern.compile("(?i)turns?(_.*)?|restrictions?");

    private final FileBytes bytes;
    private final List<Path> files = new ArrayList<>();
    private final @Nullable Path copy;
    private final Connection connection;

    /** By name in lower case. Views and virtual tables are left out, since reading them runs what the file says. */
    private final Map<String, String> names = new TreeMap<>();

    public static boolean holds(FileBytes bytes) {
        return bytes.magic().startsWith(MAGIC);
    }

    public SqliteTables(FileBytes bytes) {
        this.bytes = bytes;
        files.add(bytes.path());
        copy = bytes.isPlainFile() ? null : unpack(bytes);
        // A program that has the database open keeps its last changes in a log. Without one, nothing is locked or made.
        Path log = Path.of(bytes.path() + "-wal");
        if (copy == null && log.toFile().length() > 0) {
            files.add(log);
        }
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        String address =
                (copy == null ? bytes.path() : copy).toUri() + (files.size() > 1 ? "?mode=ro" : "?immutable=1");
        try {
            // The log may hold the last pages.
            if (files.size() == 1) {
                requireAllPages(bytes, copy == null ? bytes.path() : copy);
            }
            connection = connect(bytes, config, address);
        } catch (IllegalArgumentException e) {
            deleteCopy(copy);
            throw e;
        }
    }

    /** SQLite takes the missing end of a page for zeros, so it may fail late, or not at all. */
    private static void requireAllPages(FileBytes bytes, Path database) {
        try (InputStream in = Files.newInputStream(database)) {
            ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES));
            if (header.limit() < HEADER_BYTES) {
                throw bytes.error("the database is truncated: it ends within its header");
            }
            long page = header.getChar(PAGE_SIZE_AT) == 1 ? 1 << 16 : header.getChar(PAGE_SIZE_AT);
            long whole = page * Integer.toUnsignedLong(header.getInt(PAGE_COUNT_AT));
            // Versions before 3.7 do not keep the page count, and show that by leaving these two unequal.
            boolean counted = header.getInt(CHANGE_COUNTER_AT) == header.getInt(COUNT_VALID_FOR_AT);
            if (counted && Files.size(database) < whole) {
                throw bytes.error(String.format(
                        Locale.ROOT,
                        "the database is truncated: it has %,d of %,d bytes",
                        Files.size(database),
                        whole));
            }
        } catch (IOException e) {
            throw bytes.error(FileBytes.cause(e));
        }
    }

    private static Connection connect(FileBytes bytes, SQLiteConfig config, String address) {
        try {
            return config.createConnection("jdbc:sqlite:" + address);
        } catch (SQLiteException e) {
            throw unreadable(bytes, e);
        } catch (SQLException | UnsatisfiedLinkError e) {
            throw bytes.error("SQLite's library cannot be unpacked to " + System.getProperty("java.io.tmpdir")
                    + " and run: the disk is full, or the folder does not allow it."
                    + " Make room, or name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
        }
    }

    private static Path unpack(FileBytes bytes) {
        bytes.requireSound();
        Path copy = null;
        try (InputStream in = bytes.open()) {
            copy = Files.createTempFile("kroutes", ".sqlite");
            copy.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return copy;
        } catch (IOException e) {
            deleteCopy(copy);
            throw bytes.error("it cannot be unpacked to a temporary file: " + WriteException.reason(e));
        }
    }

    private Map<String, String> names() {
        if (names.isEmpty()) {
            query("SELECT name FROM sqlite_master WHERE type = 'table' AND rootpage > 0", cells -> {
                names.put(cells.get(0).toLowerCase(Locale.ROOT), cells.get(0));
                return true;
            });
        }
        return names;
    }

    @Override
    public String container() {
        return names().containsKey("gpkg_contents") ? "GeoPackage" : "SQLite";
    }

    @Override
    public Table links() {
        return linkTable();
    }

    private Stored linkTable() {
        List<Stored> found = names().values().stream()
                .map(this::table)
                .filter(table -> table.header.has(Names.FROM_NODE) && table.header.has(Names.TO_NODE))
                .toList();
        List<Stored> usual = found.stream()
                .filter(table -> USUAL_NAMES.contains(table.name.toLowerCase(Locale.ROOT)))
                .toList();
        if (found.size() == 1 || usual.size() == 1) {
            return (found.size() == 1 ? found : usual).get(0);
        }
        if (found.isEmpty()) {
            throw bytes.error(
                    "no table has columns for a link's two nodes, such as 'from,to', 'u,v' or 'a_node,b_node'");
        }
        throw bytes.error("several tables hold links: "
                + found.stream().map(table -> Line.quote(table.name)).collect(Collectors.joining(", "))
                + "; export the one you want");
    }

    @Override
    public @Nullable Table find(String name, List<Names> columns) {
        String found = names().getOrDefault(name, names().get(name + "s"));
        return found == null ? null : table(found);
    }

    @Override
    public List<Path> files() {
        return files;
    }

    /** SpatiaLite names the system in each value instead. */
    @Override
    public String system() {
        List<String> layer = layer(linkTable().name);
        if (layer.isEmpty() || layer.get(2).equals("0")) {
            return "";
        }
        if (layer.get(1).equalsIgnoreCase("EPSG")) {
            return "EPSG:" + layer.get(2);
        }
        return layer.get(2).equals("-1") ? Layout.PLANE : layer.get(3);
    }

    /** A GeoPackage layer's geometry column, and its system's authority, code and definition; else empty. */
    private List<String> layer(String table) {
        List<String> layer = new ArrayList<>();
        if (names().containsKey("gpkg_geometry_columns") && names().containsKey("gpkg_spatial_ref_sys")) {
            query(
                    "SELECT column_name, organization, organization_coordsys_id, definition, table_name"
                            + " FROM gpkg_geometry_columns JOIN gpkg_spatial_ref_sys USING (srs_id)",
                    cells -> !(cells.get(4).equalsIgnoreCase(table) && layer.addAll(cells)));
        }
        return layer;
    }

    @Override
    public List<String> omissions() {
        return names().values().stream()
                .filter(name ->
                        TURNS.matcher(name).matches() && !table(name).first(1).isEmpty())
                .map(NetworkTables::unreadTurns)
                .toList();
    }

    private Stored table(String name) {
        List<String> layer = layer(name);
        List<String> columns = new ArrayList<>();
        query(
                "PRAGMA table_xinfo(" + quoted(name) + ")",
                cells ->
                        columns.add(!layer.isEmpty() && cells.get(1).equals(layer.get(0)) ? "geometry" : cells.get(1)));
        return new Stored(name, new Header(place(name, 1), columns));
    }

    private Line place(String table, long row) {
        return new Line(bytes.path().toString(), "table " + table + ", row", row);
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    private void query(String sql, Predicate<List<String>> goesOn) {
        try (Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            int width = result.getMetaData().getColumnCount();
            for (boolean more = true; more && result.next(); ) {
                List<String> cells = new ArrayList<>(width);
                for (int column = 1; column <= width; column++) {
                    cells.add(TypedCells.of(result.getObject(column)));
                }
                more = goesOn.test(cells);
            }
        } catch (SQLException e) {
            throw unreadable(bytes, e);
        }
    }

    private static IllegalArgumentException unreadable(FileBytes bytes, SQLException e) {
        return bytes.error("the database is damaged or locked: " + Line.quote(String.valueOf(e.getMessage())));
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (SQLException e) {
            throw unreadable(bytes, e);
        } finally {
            deleteCopy(copy);
        }
    }

    private static void deleteCopy(@Nullable Path copy) {
        if (copy != null) {
            FileUtils.deleteQuietly(copy.toFile());
        }
    }

    private final class Stored implements Table {
        private final String name;
        private final Header header;

        Stored(String name, Header header) {
            this.name = name;
            this.header = header;
        }

        @Override
        public Header header() {
            return header;
        }

        @Override
        public void scan(Predicate<Row> goesOn) {
            long[] number = {0};
            query(
                    "SELECT * FROM " + quoted(name),
                    cells -> goesOn.test(TypedCells.row(place(name, ++number[0]), cells)));
        }
    }
}
