package org.horogrid.formats.internal.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.horogrid.formats.internal.refusal.SettingNeededException;
import org.horogrid.formats.internal.refusal.SettingNeededException.Setting;
import org.horogrid.formats.internal.text.Problems;
import org.horogrid.grid.BadInputException;

/**
 * Tells by their content the columns that no heading names. Each column that could be the time is scored together
 * with the best pair of ends that it leaves: times are dates or sorted, and the two ends share their names. SNAP's and
 * KONECT's layouts start ahead, by more than order alone can make up, since edge lists are often sorted by sender.
 */
final class ColumnGuess {
    private static final double CALENDAR = 12;
    private static final double CLOCK = 8;
    private static final double DATED = 4;
    private static final double USUAL_PLACE = 2.5;
    private static final double SKIPPED_COLUMN = 2.5;
    private static final double DOUBT = 1.5;
    /** Fewer rows than this may be in order by chance. */
    private static final int MANY = 8;

    private final LogRows rows;
    private final LogLayout layout;
    private final Map<Role, Integer> known;
    private final List<Profile> profiles;

    private record Candidate(Map<Role, Integer> roles, int time, double score) {}

    ColumnGuess(LogRows rows, LogLayout layout, Map<Role, Integer> known) {
        this.rows = rows;
        this.layout = layout;
        this.known = known;
        profiles = IntStream.range(0, Math.min(layout.width(), LogRows.MOST_GUESSED))
                .mapToObj(at -> new Profile(rows.column(at)))
                .toList();
    }

    Map<Role, Integer> roles(Remarks remarks) {
        List<Candidate> candidates = new ArrayList<>();
        if (Role.hasTime(known)) {
            addCandidates(new EnumMap<>(known), -1, 0, candidates);
        } else {
            IntStream.range(0, profiles.size()).filter(this::mayBeTime).forEach(time -> addTime(time, candidates));
        }
        Candidate best = candidates.stream()
                .max(Comparator.comparingDouble(Candidate::score))
                .orElseThrow(() -> refusal(
                        Role.hasTime(known)
                                ? "it is unclear which columns hold the sender and the recipient"
                                : "no column holds times, so this may be a network with no times"));
        if (best.time() >= 0) {
            check(best.time(), remarks);
        }
        return best.roles();
    }

    private boolean mayBeTime(int at) {
        Profile column = profiles.get(at);
        if (known.containsValue(at) || Headings.deniesTime(layout.heading(at))) {
            return false;
        }
        if (layout.isKonect() && layout.width() == 4 && !layout.headed()) {
            return at == 3;
        }
        if (column.calendar() || column.clock() || column.dated()) {
            return true;
        }
        boolean onlyNumbers = profiles.stream().filter(Profile::numeric).count() == 1 && layout.width() == 3;
        boolean sorted =
                column.rising() && (column.max() > Profile.SMALL || onlyNumbers) && (at == 0 || at == 2 || at == 3);
        return column.numeric() && !layout.isKonect() && (isUsual(at) || (sorted && !layout.headed()));
    }

    private boolean isUsual(int at) {
        return !layout.headed()
                && at == layout.width() - 1
                && (at == 2 || (at == 3 && profiles.get(2).numeric()));
    }

    private void addTime(int time, List<Candidate> candidates) {
        Profile column = profiles.get(time);
        Profile next = time + 1 < profiles.size() ? profiles.get(time + 1) : null;
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        roles.putAll(known);
        boolean withClock = next != null && next.clock() && (column.calendar() || column.dated());
        roles.put(Role.TIME, withClock ? time + 1 : time);
        if (withClock) {
            roles.put(Role.DATE, time);
        }
        double score = column.calendar() || withClock ? CALENDAR : column.clock() ? CLOCK : column.dated() ? DATED : 0;
        boolean many = rows.size() >= MANY;
        if (column.rising() || (many && column.falling())) {
            score += many ? 2 : 1;
        } else if (column.numeric()
                && column.max() <= Profile.SMALL
                && (many || (column.constant() && rows.size() > 1))) {
            score -= 2;
        }
        score += isUsual(time) ? USUAL_PLACE : time == 2 ? USUAL_PLACE / 2 : 0;
        if (next != null && layout.width() > 3 && (time >= 2 || column.dated()) && column.starts(next)) {
            score += 2;
        }
        // Of two columns of dates, the first is when the message was sent.
        score += next != null && column.calendar() && next.calendar() ? USUAL_PLACE : 0;
        addCandidates(roles, time, score, candidates);
    }

    private void addCandidates(Map<Role, Integer> roles, int time, double score, List<Candidate> candidates) {
        if (Role.suffice(roles)) {
            candidates.add(new Candidate(roles, time, score));
            return;
        }
        List<Integer> free = IntStream.range(0, profiles.size())
                .filter(at -> !roles.containsValue(at) && !Headings.deniesTime(layout.heading(at)))
                .filter(at -> !profiles.get(at).calendar() && !profiles.get(at).clock())
                .filter(at -> !(time == 0
                        && at == 1
                        && layout.width() > 3
                        && profiles.get(0).dated()
                        && profiles.get(0).starts(profiles.get(1))))
                .boxed()
                .toList();
        double skipped = 0;
        for (int i = 0; i < free.size(); i++) {
            Map<Role, Integer> all = new EnumMap<>(roles);
            boolean pair = !all.containsKey(Role.FROM) && !all.containsKey(Role.TO);
            int from = all.getOrDefault(Role.FROM, free.get(i));
            int to = pair ? (i + 1 < free.size() ? free.get(i + 1) : -1) : all.getOrDefault(Role.TO, free.get(i));
            if (to >= 0 && Math.max(from, to) < profiles.size()) {
                all.put(Role.FROM, from);
                all.put(Role.TO, to);
                double overlap = profiles.get(from).overlap(profiles.get(to));
                boolean weakTime = time >= 0
                        && time != 2
                        && !isUsual(time)
                        && profiles.get(time).numeric()
                        && !profiles.get(time).dated();
                boolean needsProof = weakTime || i > 0 || (layout.headed() && free.size() > (pair ? 2 : 1));
                if (overlap > (i > 0 ? 0.25 : 0) || !needsProof) {
                    candidates.add(new Candidate(all, time, score + ends(from, to, time, overlap) - skipped));
                }
            }
            skipped += profiles.get(free.get(i)).countsRows() || layout.headed() ? SKIPPED_COLUMN / 10 : SKIPPED_COLUMN;
        }
    }

    private double ends(int from, int to, int time, double overlap) {
        Profile senders = profiles.get(from);
        Profile recipients = profiles.get(to);
        double score = (overlap > 0 ? 2 : 0) + 3 * overlap;
        score -= senders.numeric() == recipients.numeric() ? 0 : DOUBT;
        boolean amongNames = time == 0
                && profiles.get(0).numeric()
                && profiles.get(0).max() <= Math.max(senders.max(), recipients.max())
                && profiles.get(0).overlap(senders) > 0;
        return score - (amongNames ? DOUBT : 0);
    }

    private void check(int time, Remarks remarks) {
        Profile column = profiles.get(time);
        if (!column.numeric() || column.dated()) {
            return;
        }
        String name = "column " + (time + 1);
        if (column.min() < 0 && column.min() >= -Profile.SMALL && column.max() <= Profile.SMALL && !column.rising()) {
            throw refusal(name + " holds signs or kinds of link, so this is a network with no times");
        }
        if (column.min() == -1 && column.max() <= 2) {
            throw refusal(name + " holds kinds of link, so this is a network with no times");
        }
        if (!column.rising() && rows.size() > 1 && !layout.isKonect()) {
            remarks.note(
                    name + " is taken for the time, but it is not in order and holds no dates, so it may be a weight"
                            + (time > 0 && profiles.get(0).rising() ? "; column 1 is in order" : ""));
        }
    }

    private BadInputException refusal(String cause) {
        boolean scenario = layout.headings().stream().anyMatch("tick"::equalsIgnoreCase);
        if (scenario) {
            return Problems.at(
                    rows.file(),
                    1,
                    "a table with the column 'tick' is a scenario, not a trace; "
                            + LogLayout.describe(layout.headings(), layout.width()));
        }
        String what = layout.isKonect() ? "this KONECT network has no times" : cause;
        return rows.at(
                0,
                new SettingNeededException(
                        Setting.COLUMNS,
                        what + "; a trace has the columns from,to,time, and "
                                + LogLayout.describe(layout.headings(), layout.width())));
    }
}
