package org.horogrid.spark;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Which executor keeps which resident. A resident moves only when its executor is gone. */
final class ResidentHomes {
    private final int count;
    private final Map<Integer, Executor> homes = new HashMap<>();

    ResidentHomes(int count) {
        this.count = count;
    }

    Executor home(int number) {
        return Objects.requireNonNull(homes.get(number));
    }

    Set<String> ids() {
        return homes.values().stream().map(Executor::id).collect(Collectors.toSet());
    }

    /** Gives each resident whose home is not among these the executor that then has the fewest for each core. */
    void spreadOver(List<Executor> executors) {
        Map<String, Integer> held = new HashMap<>();
        executors.forEach(executor -> held.put(executor.id(), 0));
        homes.values().removeIf(home -> !held.containsKey(home.id()));
        homes.values().forEach(home -> held.merge(home.id(), 1, Integer::sum));
        Comparator<Executor> byLoad =
                Comparator.comparingDouble(one -> (held.getOrDefault(one.id(), 0) + 1.0) / one.cores());
        for (int number = 0; number < count; number++) {
            if (!homes.containsKey(number)) {
                Executor home = Collections.min(executors, byLoad);
                homes.put(number, home);
                held.merge(home.id(), 1, Integer::sum);
            }
        }
    }
}
