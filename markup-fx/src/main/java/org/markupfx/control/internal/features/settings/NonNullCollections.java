package org.markupfx.control.internal.features.settings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ModifiableObservableListBase;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import org.jspecify.annotations.Nullable;

/**
 * Collections for the host to fill, which throw a {@link NullPointerException} with their name instead of taking a null.
 * JavaFX's own would take it, and the editor would fail later, each time that it read them.
 */
public final class NonNullCollections {
    private NonNullCollections() {}

    public static <E> ObservableList<E> list(String name) {
        return list(name, List.of());
    }

    static <E> ObservableList<E> list(String name, List<E> initial) {
        return new NonNullList<>(name, initial);
    }

    /** It keeps the order in which elements were added. */
    public static <E> Set<E> set(String name, Collection<E> initial) {
        Set<E> set = new LinkedHashSet<>() {
            private static final long serialVersionUID = 1;

            @Override
            public boolean add(E element) {
                return super.add(check(name, element));
            }
        };
        set.addAll(initial);
        return set;
    }

    /** Null is never a key. {@code checkValue} throws for a value that is not allowed. */
    static <K, V> ObservableMap<K, V> map(String name, Consumer<@Nullable V> checkValue) {
        return FXCollections.observableMap(new HashMap<K, V>() {
            private static final long serialVersionUID = 1;

            @Override
            public @Nullable V put(K key, V value) {
                checkValue.accept(value);
                return super.put(check(name, key), value);
            }
        });
    }

    static <T> T check(String name, @Nullable T element) {
        return requireNonNull(element, () -> name + " must not hold null");
    }

    /** Checks all that is added before it changes, so that a failed {@code setAll} leaves the old elements. */
    private static final class NonNullList<E> extends ModifiableObservableListBase<E> {
        private final String name;
        private final List<E> elements;

        NonNullList(String name, List<E> initial) {
            this.name = name;
            elements = new ArrayList<>(initial);
        }

        private List<E> checked(Collection<? extends E> added) {
            List<E> copy = new ArrayList<>(added);
            copy.forEach(element -> check(name, element));
            return copy;
        }

        @Override
        public boolean setAll(Collection<? extends E> added) {
            return super.setAll(checked(added));
        }

        @Override
        public boolean addAll(Collection<? extends E> added) {
            return super.addAll(checked(added));
        }

        @Override
        public boolean addAll(int index, Collection<? extends E> added) {
            return super.addAll(index, checked(added));
        }

        /** As one change. The inherited method sets one element after another, and listeners would see some twice. */
        @Override
        public void sort(@Nullable Comparator<? super E> order) {
            List<E> sorted = new ArrayList<>(elements);
            sorted.sort(order);
            setAll(sorted);
        }

        @Override
        public E get(int index) {
            return elements.get(index);
        }

        @Override
        public int size() {
            return elements.size();
        }

        @Override
        protected void doAdd(int index, E element) {
            elements.add(index, check(name, element));
        }

        @Override
        protected E doSet(int index, E element) {
            return elements.set(index, check(name, element));
        }

        @Override
        protected E doRemove(int index) {
            return elements.remove(index);
        }
    }
}
