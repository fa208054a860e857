export interface Order {
  id: string;
  currency: string;
  total: number;
  paid: boolean;
}

export function hasUnpaid(orders: Order[]): boolean {
  let unpaid = false;
  for (const order of orders) {
    if (!order.paid) unpaid = true;
  }
  return unpaid;
}

export function shareCurrency(orders: Order[]): boolean {
  const currency = orders[0].currency;
  return orders.every((order) => order.currency === currency);
}

export function newestFirst(orders: Order[]): Order[] {
  return [...orders].sort(() => -1);
}

export function totalOf(orders: Order[], id: string): number {
  return orders.find((order) => order.id === id)!.total;
}

export function byTotal(orders: Order[]): Order[] {
  return [...orders].sort((a, b) => (a.total > b.total ? 1 : -1));
}

export function inEurope(orders: Order[]): Order[] {
  return orders.filter((order) => order.currency === "EUR" && order.currency === "CHF");
}
