package dev.rowpact.html.internal;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** The columns and rules under whose filters something stays in view, each as numbers between spaces. */
public record Keys(String columns, String rules) {
    static Keys union(List<Keys> all) {
        return new Keys(
                all.stream().map(Keys::columns).distinct().collect(joining(" ")),
                all.stream().map(Keys::rules).distinct().collect(joining(" ")));
    }
}
