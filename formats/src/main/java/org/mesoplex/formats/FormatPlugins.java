package org.mesoplex.formats;

import com.google.inject.Binder;
import com.google.inject.Module;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import org.mesoplex.core.io.InputFiles;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.TextFiles;
import org.mesoplex.core.plugin.PluginProvider;
import org.mesoplex.formats.internal.table.CsvFormat;
import org.mesoplex.formats.internal.text.TextInput;

/** The built-in formats, and the services that read text and the files that a model names. */
public final class FormatPlugins implements PluginProvider, Module {
  @Override
  public List<Class<?>> plugins() {
    return List.of(CsvFormat.class);
  }

  @Override
  public void configure(Binder binder) {
    binder.bind(InputFiles.class).to(ModelInputs.class);
    binder.bind(TextFiles.class).toInstance(FormatPlugins::open);
  }

  private static BufferedReader open(Source source) {
    try {
      return TextInput.reader(source);
    } catch (IOException e) {
      throw TextInput.failure(source, e);
    }
  }
}
