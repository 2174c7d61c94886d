"""A stockroom that follows typed orders."""

import asyncio, collections.abc as abc
from dataclasses import (dataclass, field,)


@dataclass(order=True)
class Item:
    name: str
    count: int = 0
    tags: set[str] = field(default_factory=lambda *_, **__: {*()})


def follow(order, stock, /, limit=1_000, *notes: str, strict=False, **rest) -> str | None:
    # match is a keyword in the second statement only.
    match = order.split() if isinstance(order, str) else order
    match match:
        case ["add", name, count] if 0 < (n := int(count)) <= limit:
            stock.setdefault(name, Item(name)).count += n
        case ("drop" | "lose", *names):
            for name in names:
                del stock[name]
        case {"move": Item(name=name) as item, **where}:
            return f"{name!r} goes to {', '.join(where)}: {item.count:>4}"
        case -1 | 2 + 3j | None:
            pass
        case _:
            if strict and order not in ("", b"\x00"):
                raise ValueError("unknown order: " 'see the list') from None


async def watch(orders: abc.AsyncIterator[str]):
    stock = {}
    async for order in orders:
        try:
            yield await asyncio.to_thread(follow, order, stock, strict=True)
        except* (KeyError, ValueError) as group:
            first, *_ = group.exceptions; print(first)
        finally:
            assert all(item.count >= 0 for item in stock.values()), \
                "a count is negative"


def report(stock, source, target):
    with (open(source) as old, open(target, "w") as new):
        while line := old.readline():
            new.write(line[:-1:2])
        else:
            counts = {name: -item.count ** 2 for name, item in stock.items() if item.tags}
    return [*counts][0], ...
