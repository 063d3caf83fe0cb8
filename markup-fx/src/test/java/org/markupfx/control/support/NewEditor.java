package org.markupfx.control.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a test, or each test of a class, an editor that no other test uses before or after it. It is for changes that
 * {@link EditorReuse} cannot see, such as listeners, two-way bindings and caches.
 */
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface NewEditor {}
