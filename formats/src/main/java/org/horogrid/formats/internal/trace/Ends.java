package org.horogrid.formats.internal.trace;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.horogrid.formats.internal.text.Column;
import org.horogrid.formats.internal.text.Names;
import org.horogrid.formats.internal.text.Table;
import org.horogrid.grid.BadInputException;

/** The sender and the recipients of each row of a log. */
final class Ends {
    private final LogRows rows;
    private final Names senders = new Names();
    private final Names cells = new Names();
    private final Names names = new Names();
    private final int[] senderOf;
    /** For each column of recipients, the cell of each row. */
    private final List<int[]> cellOf = new ArrayList<>();

    private final int[][] lists;
    /** One more than the number of each sender that has sent a message. */
    private final int[] senderNumbers;

    Ends(LogRows rows, Map<Role, Integer> roles, ColumnChoice.Lists choice) {
        this.rows = rows;
        senderOf = numbers(Role.FROM, roles, senders);
        Stream.of(Role.TO, Role.CC, Role.BCC)
                .filter(roles::containsKey)
                .forEach(role -> cellOf.add(numbers(role, roles, cells)));
        List<String> written = Recipients.withoutZeroFractions(cells.list(), choice);
        Recipients recipients = new Recipients(senders.list(), written, choice);
        BitSet sent = new BitSet();
        for (int row = 0; row < rows.size(); row++) {
            for (int i = 0; i < cellOf.size() && hasSender(row); i++) {
                sent.set(cellOf.get(i)[row]);
            }
        }
        lists = new int[cells.list().size()][0];
        sent.stream()
                .forEach(cell -> lists[cell] = recipients.of(written.get(cell)).stream()
                        .mapToInt(names::number)
                        .toArray());
        senderNumbers = new int[senders.list().size()];
    }

    /** An empty sender is -1. */
    private int[] numbers(Role role, Map<Role, Integer> roles, Names numbering) {
        Column column = rows.column(Objects.requireNonNull(roles.get(role)));
        return column.map(row -> {
            String text = column.text(row);
            try {
                if (text.isEmpty()) {
                    return role == Role.FROM ? -1 : numbering.number("");
                }
                if (role != Role.FROM && Recipients.mayEndInNameZero(text)) {
                    return numbering.number(text);
                }
                return numbering.number(Names.ofCell(Table.required(role.label(), text)));
            } catch (BadInputException e) {
                throw rows.at(row, e);
            }
        });
    }

    boolean hasSender(int row) {
        return senderOf[row] >= 0;
    }

    /** Returns the number of a row's sender, who thereby becomes one of the {@link #names}. */
    int sender(int row) {
        int sender = senderOf[row];
        if (senderNumbers[sender] == 0) {
            senderNumbers[sender] = 1 + names.number(senders.list().get(sender));
        }
        return senderNumbers[sender] - 1;
    }

    /** Returns the numbers of a row's recipients, each once. The array must not be changed. */
    int[] recipients(int row) {
        return cellOf.size() == 1
                ? lists[cellOf.get(0)[row]]
                : cellOf.stream()
                        .flatMapToInt(column -> IntStream.of(lists[column[row]]))
                        .distinct()
                        .toArray();
    }

    List<String> names() {
        return List.copyOf(names.list());
    }
}
