package model;

import java.io.IOException;
import java.util.List;

public class User {
  private final int id;
  private final String name;
  private int age;
  private boolean active;
  private final List<String> tags;
  private final int seq;
  private final String nickname;
  private final List<Object> log;

  public User(int id, String name, int age, boolean active, List<String> tags, int seq, String nickname, List<Object> log) {
    this.id = id;
    this.name = name;
    this.age = age;
    this.active = active;
    this.tags = tags;
    this.seq = seq;
    this.nickname = nickname;
    this.log = log;
  }

  public int getId() { return id; }
  public String getName() { return name; }
  public int getAge() { return age; }
  public boolean isActive() { return active; }
  public List<String> getTags() { return tags; }
  public int getSeq() { return seq; }
  public String getNickname() { return nickname; }
  public void setAge(int age) { this.age = age; }
  public void setActive(boolean active) { this.active = active; }

  public boolean ping() {
    log.add("ping " + seq);
    return active;
  }

  public boolean isReachable() throws IOException {
    if (age < 0) throw new IOException("unreachable");
    return active;
  }

  /** Equality is by identity, but hash order must be the same before and after a fix. */
  @Override
  public int hashCode() {
    return seq;
  }

  @Override
  public String toString() {
    return "User(" + seq + " " + name + " " + age + " " + active + " " + tags + ")";
  }
}
