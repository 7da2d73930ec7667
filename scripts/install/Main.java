package shop;

import dev.rowpact.Source;
import java.nio.file.Path;

/** The main job of the project that test-install builds. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.out.print(OrderContract.INSTANCE.validate(Source.of(Path.of(args[0]))).toText());
    }
}
