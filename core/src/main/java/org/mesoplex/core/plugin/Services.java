package org.mesoplex.core.plugin;

import com.google.inject.Binding;
import com.google.inject.BindingAnnotation;
import com.google.inject.ConfigurationException;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.ProvisionException;
import com.google.inject.spi.ConstructorBinding;
import com.google.inject.spi.Message;
import com.google.inject.spi.ProviderBinding;
import jakarta.inject.Qualifier;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.PluginException;

/** Supplies the components marked {@link Injected}. */
record Services(Injector injector) {
  Object of(RecordComponent component) {
    Key<?> key = keyOf(component);
    String needs = "needs the service " + describe(key) + ", which ";
    try {
      return of(key);
    } catch (ConfigurationException e) {
      String remedy = PackedJar.fault().orElse("Bind it in a Guice module.");
      throw fault(component, needs + "no module provides. " + remedy, e);
    } catch (ProvisionException | LinkageError e) {
      throw fault(component, needs + "could not be made: " + PluginFaults.summary(e) + ".", e);
    }
  }

  <T> T of(Key<T> key) {
    requireNoBlank(key);
    return injector.getInstance(key);
  }

  /** For an unbound String or ArrayList, Guice would call the constructor and give an empty one. */
  private void requireNoBlank(Key<?> key) {
    Binding<?> binding = injector.getBinding(key);
    if (binding instanceof ProviderBinding<?> provider) {
      requireNoBlank(provider.getProvidedKey());
    } else if (binding instanceof ConstructorBinding
        && key.getTypeLiteral().getRawType().getName().startsWith("java.")
        && !isBound(key, injector)) {
      throw new ConfigurationException(List.of(new Message(describe(key) + " is not bound.")));
    }
  }

  private static boolean isBound(Key<?> key, @Nullable Injector injector) {
    return injector != null
        && (injector.getBindings().containsKey(key) || isBound(key, injector.getParent()));
  }

  private static Key<?> keyOf(RecordComponent component) {
    List<Annotation> qualifiers =
        placesOf(component)
            .flatMap(place -> Arrays.stream(place.getAnnotations()))
            .filter(annotation -> isQualifier(annotation, component))
            .distinct()
            .toList();
    if (qualifiers.size() > 1) {
      throw fault(
          component, "has two qualifiers on '" + component.getName() + "'. Keep one.", null);
    }
    Key<?> key = Key.get(component.getGenericType());
    return qualifiers.isEmpty() ? key : key.withAnnotation(qualifiers.get(0));
  }

  /** The compiler copies an annotation only to the places that its {@code @Target} allows. */
  private static Stream<AnnotatedElement> placesOf(RecordComponent component) {
    Class<?> owner = component.getDeclaringRecord();
    return Stream.of(
            Stream.of(component, component.getAccessor()),
            Stream.of(owner.getDeclaredFields())
                .filter(field -> field.getName().equals(component.getName())),
            Stream.of(ValueTypes.constructorOf(owner).getParameters()[indexOf(component)]))
        .flatMap(places -> places.map(AnnotatedElement.class::cast));
  }

  private static int indexOf(RecordComponent component) {
    return Stream.of(component.getDeclaringRecord().getRecordComponents())
        .map(RecordComponent::getName)
        .toList()
        .indexOf(component.getName());
  }

  private static boolean isQualifier(Annotation annotation, RecordComponent component) {
    Class<? extends Annotation> type = annotation.annotationType();
    if (type.isAnnotationPresent(Qualifier.class)
        || type.isAnnotationPresent(BindingAnnotation.class)) {
      return true;
    }
    if (Stream.of(type.getAnnotations())
        .anyMatch(meta -> meta.annotationType().getName().equals("javax.inject.Qualifier"))) {
      throw fault(
          component,
          "qualifies '"
              + component.getName()
              + "' by javax.inject, which Guice does not read. Use jakarta.inject.",
          null);
    }
    return false;
  }

  private static String describe(Key<?> key) {
    return (key.getAnnotationType() == null
            ? ""
            : (key.hasAttributes() ? key.getAnnotation() : "@" + key.getAnnotationType().getName())
                + " ")
        + key.getTypeLiteral();
  }

  private static PluginException fault(
      RecordComponent component, String deed, @Nullable Throwable cause) {
    Class<?> owner = component.getDeclaringRecord();
    return new PluginException(
        "Plugin '" + ValueTypes.titleOf(owner) + "' (" + PluginFaults.sourceOf(owner) + ") " + deed,
        cause);
  }
}
