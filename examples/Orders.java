import java.util.Comparator;
import java.util.List;
import java.util.Optional;

class Orders {
    record Order(String id, String currency, int total, boolean paid) {}

    static boolean allPaid(List<Order> orders) {
        for (Order order : orders) {
            if (!order.paid()) return false;
        }
        return true;
    }

    static boolean shareCurrency(List<Order> orders) {
        String currency = orders.get(0).currency();
        for (Order order : orders) {
            if (!order.currency().equals(currency)) return false;
        }
        return true;
    }

    static void newestFirst(List<Order> orders) {
        orders.sort((a, b) -> -1);
    }

    static Order byId(List<Order> orders, String id) {
        return orders.stream().filter(order -> order.id().equals(id)).findFirst().get();
    }

    static Optional<Order> cheapest(List<Order> orders) {
        return orders.stream().sorted(Comparator.comparingInt(Order::total)).findFirst();
    }
}
