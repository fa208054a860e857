package org.springframework.data.jpa.repository;

import org.springframework.data.repository.CrudRepository;

/** A stand-in, as `CrudRepository` is. */
public interface JpaRepository<T, K> extends CrudRepository<T, K> {
  T getReferenceById(K key);
}
