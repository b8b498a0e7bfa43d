package example.opened;

public record Ticket(String seat) {}
