package org.mesoplex.formats.settings;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.NodeEvent;

/** Jackson's YAML, with the anchors that its parser does not show for scalars. */
final class AnchoredYaml extends YAMLFactory {
  private static final long serialVersionUID = 1;

  @Override
  protected YAMLParser _createParser(Reader reader, IOContext context) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(SettingText.MAX_CHARS);
    return new Parser(context, _parserFeatures, _yamlParserFeatures, options, reader);
  }

  /** Returns the anchor that the current value has, or that it names if it is an alias. */
  static @Nullable String anchorAt(JsonParser parser) {
    return parser instanceof Parser yaml ? yaml.anchor() : null;
  }

  private static final class Parser extends YAMLParser {
    Parser(
        IOContext context, int features, int yamlFeatures, LoaderOptions options, Reader reader) {
      super(context, features, yamlFeatures, options, null, reader);
    }

    @Nullable String anchor() {
      return _lastEvent instanceof NodeEvent node ? node.getAnchor() : null;
    }
  }
}
