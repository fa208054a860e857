package org.springframework.data.repository;

import java.util.Optional;

/** A stand-in with the few methods that cases call, so that they compile without Spring Data. */
public interface CrudRepository<T, K> {
  Optional<T> findById(K key);

  boolean existsById(K key);

  T save(T row);
}
