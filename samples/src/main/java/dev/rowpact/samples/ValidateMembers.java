package dev.rowpact.samples;

import dev.rowpact.Source;
import java.nio.file.Path;

/** Validates a file by Jakarta's constraints, with no provider of Jakarta Validation. */
public final class ValidateMembers {
    private ValidateMembers() {}

    public static void main(String[] args) {
        System.out.print(MemberContract.INSTANCE
                .validate(Source.of(Path.of("samples/data/members.csv")))
                .toText());
    }
}
