package dev.rowpact.html.internal;

/** How many of each thing a page has room for: the usual number over the divisor. */
record Limits(int divisor) {
    static final Limits USUAL = new Limits(1);

    Limits halved() {
        return sharedBy(2);
    }

    Limits sharedBy(int parts) {
        return new Limits(divisor * parts);
    }

    boolean isLeast() {
        return divisor > 10_000;
    }

    int listedReports() {
        return of(4000);
    }

    int detailedReports() {
        return of(24);
    }

    int problems() {
        return of(240);
    }

    int heatmapColumns() {
        return of(120);
    }

    int rules() {
        return of(2400);
    }

    int columns() {
        return of(480);
    }

    int names() {
        return of(480);
    }

    int violations() {
        return of(2400);
    }

    int rejectedRows() {
        return of(480);
    }

    int corrections() {
        return of(960);
    }

    int notes() {
        return of(480);
    }

    int documentedColumns() {
        return of(10_000);
    }

    int documentedRules() {
        return of(1000);
    }

    private int of(int usual) {
        return Math.max(1, usual / divisor);
    }
}
