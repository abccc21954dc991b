package dev.cordon.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The nodes or links of a structured file. As a table, they get the same guesses and corrections as any other. */
interface Records {

    /** Hands each record to the visitor, from the start, until it answers false. */
    void scan(Predicate<Attributes> visitor) throws IOException;

    /** The records as a table: the prescribed columns, and then one for each name that any record uses. */
    default Layout layout(String file, String unit, List<String> fixed) throws IOException {
        Set<String> seen = new LinkedHashSet<>();
        scan(record -> {
            record.names().forEach(seen::add);
            Limits.check(seen.size(), Limits.COLUMNS, "columns");
            return true;
        });
        List<String> names = List.copyOf(seen);
        List<String> header = new ArrayList<>(fixed);
        header.addAll(names);
        Rows rows = visitor -> scan(record -> visitor.test(record.row(names)));
        return Layout.of(Table.ofRecords(file, unit, Dialect.RECORDS, header, rows), null);
    }
}
