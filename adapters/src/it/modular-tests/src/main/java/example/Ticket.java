package example;

public record Ticket(String seat) {}
