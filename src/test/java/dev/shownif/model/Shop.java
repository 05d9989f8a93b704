package dev.shownif.model;

import dev.shownif.model.annotation.Ignore;
import dev.shownif.model.annotation.ShownIf;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** An order with a member of each kind that conditions can read. */
final class Shop {
  private Shop() {}

  enum Plan {
    FREE,
    TEAM,
    FIRM {};

    boolean isPaid() {
      return this != FREE;
    }
  }

  static class Address {
    String country = "DE";
    float share = 0.1f;

    boolean isAbroad() {
      return !country.equals("DE");
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Address that && country.equals(that.country);
    }

    @Override
    public int hashCode() {
      return country.hashCode();
    }
  }

  static class Line {
    int price = 5;

    @ShownIf("parent.taxed && root.plan > FREE")
    int tax;
  }

  record Size(int width, int height) {
    int area() {
      return width * height;
    }
  }

  static class Order {
    static final int MOST = 3;

    Plan plan = Plan.TEAM;
    Plan former = Plan.FREE;
    boolean taxed = true;
    int seats = 7;
    int current;
    long serial = (1L << 60) + 1;
    long previous = 1L << 60;
    char grade = 'b';
    BigDecimal rate = new BigDecimal("0.10");
    String name = "Acme Ltd";
    String note;
    Address billing = new Address();
    Address shipping = new Address();
    Address coupon;
    Size size = new Size(2, 3);
    Optional<String> nick = Optional.empty();
    LocalDate starts = LocalDate.of(2031, 5, 1);
    LocalDate ends = LocalDate.of(2032, 1, 1);
    Duration delay = Duration.ofMinutes(2);
    Path folder = Path.of("out", "bills");
    UUID key = new UUID(0, 10);
    List<Line> lines = new ArrayList<>(List.of(new Line()));
    List<String> addons = new ArrayList<>(List.of("backup"));
    List<String> absent;
    Set<Plan> tried = EnumSet.of(Plan.FREE);
    Map<String, Integer> quotas = new LinkedHashMap<>(Map.of("disk", 20));
    Map<Plan, Integer> prices = new EnumMap<>(Map.of(Plan.TEAM, 9));
    int[] marks = {4, 6};
    Object anything = Plan.FIRM;
    @Ignore int visits = 2;
    private boolean locked;

    boolean full() {
      return lines.size() >= MOST;
    }

    int perSeat() {
      return 70 / seats;
    }

    void lock() {
      locked = true;
    }

    boolean wasLocked() {
      return locked;
    }
  }
}
