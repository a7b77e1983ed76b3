package org.horogrid.automata.analysis;

import java.util.ArrayList;
import java.util.List;

/** What a census needs of an {@link Analysis}. {@code slow} says that the soup belongs among the slow seeds. */
record Verdict(Fate fate, List<Specimen> objects, boolean slow) {
    private static final double SLOW_GROWTH = 1.04;

    static Verdict of(Analysis analysis) {
        List<Specimen> objects = new ArrayList<>();
        for (Analysis.Part part : analysis.objects()) {
            objects.add(part.specimen());
        }
        Fate fate = analysis.fate();
        return new Verdict(
                fate, objects, fate == Fate.UNSETTLED || (fate == Fate.GROWS && analysis.growthRate() < SLOW_GROWTH));
    }
}
