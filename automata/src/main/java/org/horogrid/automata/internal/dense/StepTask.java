package org.horogrid.automata.internal.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.horogrid.internal.Workers;

/** One task of a step: some positions of a bundle that follow each other depth first. */
final class StepTask {
    private static final int TASKS_PER_WORKER = 8;

    final Bundle bundle;
    final int[] positions;

    private StepTask(Bundle bundle, int[] positions) {
        this.bundle = bundle;
        this.positions = positions;
    }

    /** Stretches of about equal work that cover a layout. */
    static List<StepTask> all(Layout layout, Workers workers) {
        double total = layout.bundles.stream().mapToDouble(StepTask::work).sum();
        List<StepTask> stretches = new ArrayList<>();
        for (Bundle bundle : layout.bundles) {
            int[] order = bundle.shape.depthFirst();
            double wanted = workers.count() == 1 ? 1 : TASKS_PER_WORKER * workers.count() * work(bundle) / total;
            int parts = (int) Math.min(order.length, Math.ceil(wanted));
            for (long part = 0; part < parts; part++) {
                int from = (int) (order.length * part / parts);
                int to = (int) (order.length * (part + 1) / parts);
                stretches.add(new StepTask(bundle, Arrays.copyOfRange(order, from, to)));
            }
        }
        return stretches;
    }

    private static double work(Bundle bundle) {
        return (double) bundle.shape.size() * bundle.words();
    }
}
