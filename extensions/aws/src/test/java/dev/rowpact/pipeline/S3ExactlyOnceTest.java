package dev.rowpact.pipeline;

import java.io.IOException;
import java.nio.file.Path;

class S3ExactlyOnceTest extends ExactlyOnceTest {
    @Override
    Site site(Path root) throws IOException {
        return new S3Site(root, false);
    }

    @Override
    Site quickSite(Path root) throws IOException {
        return new S3Site(root, true);
    }

    /** Every step takes minutes: {@code -Drowpact.stride=1}. */
    @Override
    int stride() {
        return Integer.getInteger("rowpact.stride", 7);
    }
}
