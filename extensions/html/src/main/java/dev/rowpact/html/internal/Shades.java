package dev.rowpact.html.internal;

import java.util.ArrayList;
import java.util.List;

/** The heatmap's scale. Its steps grow by a constant factor, so that single violations show beside thousands. */
public record Shades(List<Step> steps) {
    private static final int DARKEST = 5;

    public record Step(int shade, long from, long to) {
        public String label() {
            return from == to ? Numbers.whole(to) : Numbers.whole(from) + "–" + Numbers.whole(to);
        }
    }

    static Shades upTo(long most) {
        List<Step> steps = new ArrayList<>();
        long from = 1;
        for (int shade = 1; shade <= DARKEST; shade++) {
            long to = shade == DARKEST
                    ? most
                    : Math.min(most - 1, Math.round(Math.pow((double) most, (double) shade / DARKEST)));
            if (to >= from) {
                steps.add(new Step(shade, from, to));
                from = to + 1;
            }
        }
        return new Shades(steps);
    }

    /** No violation is shade 0. */
    int of(long count) {
        if (count == 0) {
            return 0;
        }
        return steps.stream()
                .filter(step -> count <= step.to())
                .findFirst()
                .map(Step::shade)
                .orElse(DARKEST);
    }
}
