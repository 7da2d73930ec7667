package dev.rowpact.pipeline;

import java.io.IOException;
import java.nio.file.Path;

class S3LandingTest extends LandingTest {
    @Override
    Site site(Path root) throws IOException {
        return new S3Site(root, true);
    }
}
