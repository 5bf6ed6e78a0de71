package org.mesoplex.spark;

import java.io.IOException;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.jspecify.annotations.Nullable;

/**
 * The local disk under another scheme, which stands in for a file system that is not mounted. Asked
 * to rename onto a file, {@code throwing:} throws as S3A does, and any other returns false as HDFS
 * does.
 */
public final class RemoteFileSystem extends RawLocalFileSystem {
  private @Nullable String scheme;

  @Override
  public void initialize(URI uri, Configuration configuration) throws IOException {
    scheme = uri.getScheme();
    super.initialize(uri, configuration);
  }

  @Override
  public URI getUri() {
    return URI.create(getScheme() + ":///");
  }

  @Override
  public String getScheme() {
    // The superclass asks while it is constructed.
    return scheme == null ? "remote" : scheme;
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    if (!exists(to)) {
      return super.rename(from, to);
    }
    if (getScheme().equals("throwing")) {
      throw new FileAlreadyExistsException(to.toString());
    }
    return false;
  }
}
