package dev.rowpact.pipeline;

import dev.rowpact.pipeline.internal.storage.Storage;
import dev.rowpact.pipeline.internal.storage.Storages;
import dev.rowpact.spi.Content;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** A storage that calls a hook before and after each of its steps, and within those that have a middle. */
record Watched(Storage real, Hook hook) implements Storage {
    interface Hook {
        void at(String step) throws IOException;
    }

    private interface Step<R> {
        R take() throws IOException;
    }

    static Landing landing(Path config, Hook hook) {
        return new Landing(config, LandingOptions.defaults(), base -> new Watched(Storages.open(base), hook));
    }

    @Override
    public String location(String path) {
        return real.location(path);
    }

    @Override
    public List<Listed> list(String folder) throws IOException {
        return reading("list " + folder, () -> real.list(folder));
    }

    @Override
    public List<Listed> listStartingWith(String start) throws IOException {
        return reading("list " + start, () -> real.listStartingWith(start));
    }

    @Override
    public String version(String path) throws IOException {
        return reading("version " + path, () -> real.version(path));
    }

    @Override
    public InputStream open(String path) throws IOException {
        return reading("read " + path, () -> real.open(path));
    }

    @Override
    public InputStream open(String path, String version) throws IOException {
        return new BufferedInputStream(reading("open " + path, () -> real.open(path, version))) {
            @Override
            public synchronized int read(byte[] into, int start, int length) throws IOException {
                hook.at("within " + path);
                return super.read(into, start, length);
            }
        };
    }

    @Override
    public boolean exists(String path) throws IOException {
        return reading("exists " + path, () -> real.exists(path));
    }

    @Override
    public boolean create(String path, Content content) throws IOException {
        return writing("create " + path, () -> real.create(path, content));
    }

    @Override
    public void delete(String path) throws IOException {
        writing("delete " + path, () -> {
            real.delete(path);
            return null;
        });
    }

    @Override
    public boolean remove(String path, String version, Removal told) throws IOException {
        return writing("remove " + path, () -> real.remove(path, version, told));
    }

    @Override
    public void resumeRemovals(Predicate<String> paths, Removal told) throws IOException {
        hook.at("before resume");
        real.resumeRemovals(paths, told);
    }

    @Override
    public void tidy() throws IOException {
        hook.at("before tidy");
        real.tidy();
    }

    private <R> R reading(String name, Step<R> step) throws IOException {
        hook.at("before " + name);
        return step.take();
    }

    private <R> R writing(String name, Step<R> step) throws IOException {
        R result = reading(name, step);
        hook.at("after " + name);
        return result;
    }
}
