package dev.cordon.access;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cordon.account.PasswordChanges;
import dev.cordon.testing.Api;
import dev.cordon.testing.Users;
import dev.cordon.testing.Users.User;
import dev.cordon.testing.Visitor;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A team with one of everything, each made by its owner when a route first names it. */
final class TeamFixture {
    /** In the name of the team and of all that it has. */
    static final String MARK = "Confidential";

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
    private static final String DAYS = "{\"from\": \"2030-01-01\", \"to\": \"2030-01-02\"}";

    private final User owner;
    private final Api api;
    private final User member;
    private final PasswordChanges passwords;
    private final Supplier<UUID> newTeam;
    private final Map<String, String> made = new HashMap<>();

    TeamFixture(User owner, User member, PasswordChanges passwords, Supplier<UUID> newTeam) {
        this.owner = owner;
        this.api = owner.api();
        this.member = member;
        this.passwords = passwords;
        this.newTeam = newTeam;
    }

    /** The text with each {name} replaced by that object's id, for a request by the caller. */
    String fill(String text, User caller) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(name -> Matcher.quoteReplacement(
                        name.group(1).equals("ownToken")
                                ? Api.signIn(api.address(), caller.email(), Users.PASSWORD)
                                        .get("/tokens")
                                        .at("/items/0/id")
                                        .asText()
                                : get(name.group(1))));
    }

    /** Whether a route has named it, or something that needs it. */
    boolean has(String name) {
        return made.containsKey(name);
    }

    private String get(String name) {
        if (!made.containsKey(name)) {
            made.put(name, make(name));
        }
        return made.get(name);
    }

    private String make(String name) {
        return switch (name) {
            case "team" -> newTeam.get().toString();
            case "member" -> member.id().toString();
            case "email" -> member.email();
            case "password" -> Users.PASSWORD;
            case "helpPage" -> "scenarios";
            case "example" -> "border";
            case "format" -> "csv";
            case "days" -> DAYS;
            case "day" -> "2900-01-01";
            case "networkForm" -> "link.0=&link.1=a&link.2=b";
            case "scenarioForm" -> "family.type=paths&family.sources=s&family.targets=t&question.type=cheapest";
            case "networkDocument" -> Api.NETWORK;
            case "scenarioDocument" ->
                Api.json(Api.GAME)
                        .put("name", MARK)
                        .put("network", get("network"))
                        .toString();
            case "network" ->
                api.network(Api.json(Api.NETWORK)
                        .put("name", MARK)
                        .put("team", get("team"))
                        .set(
                                "nodes",
                                Api.json(
                                                "{\"n\": [{\"id\": \"s\", \"x\": 4, \"y\": 50}, {\"id\": \"a\", \"x\": 5, \"y\": 51},"
                                                        + " {\"id\": \"t\", \"x\": 6, \"y\": 50}]}")
                                        .get("n")));
            case "tripDocument" ->
                "{\"name\": \"" + MARK + "\", \"pairs\": [{\"from\": \"s\", \"to\": \"t\", \"count\": 5}]}";
            case "trips" -> id(api.post("/networks/" + get("network") + "/trips", get("tripDocument"), 201));
            case "scenario" -> api.scenario(get("network"), get("scenarioDocument"));
            case "rates" ->
                api.scenario(
                        get("network"),
                        "{\"family\": {\"type\": \"chains\"}, \"question\": {\"type\": \"decomposition\"}}");
            case "job" -> api.submit(get("scenario"));
            case "result" -> api.finished(get("job")).get("result").asText();
            case "sweep" -> id(api.post("/scenarios/" + get("scenario") + "/sweeps", "{\"steps\": 2}", 202));
            case "roster" -> id(api.post("/results/" + get("result") + "/rosters", DAYS, 201));
            case "week" ->
                "{\"from\": \"2900-01-01\", \"to\": \"2900-01-02\", \"rows\": [{\"start\": \"06:00\", \"end\": \"14:00\", \"crews\": [\"A\", \"B\", \"C\"], \"result\": \"%s\"}]}"
                        .formatted(get("result"));
            case "duties" -> id(api.post("/rosters", get("week"), 201));
            case "absence" -> "{\"crew\": \"A\", \"from\": \"2900-01-01\", \"to\": \"2900-01-01\"}";
            case "share" -> id(share());
            case "shareSecret" -> secret(share().get("url").asText());
            case "invitation" -> id(invitation());
            case "invitationSecret" -> secret(invitation().get("url").asText());
            case "resetSecret" -> secret(passwords.issueLink(member.id()).url());
            case "upload" -> upload();
            default -> throw new IllegalArgumentException("routes.txt names an unknown object: " + name);
        };
    }

    private JsonNode share() {
        return api.post("/results/" + get("result") + "/shares", "{}", 201);
    }

    private JsonNode invitation() {
        return api.post("/teams/" + get("team") + "/invitations", "{\"role\": \"viewer\"}", 201);
    }

    private String upload() {
        return secret(Visitor.signIn(owner)
                .post("/networks/import?network=" + get("network"), Map.of("text", "from,to\na,b\n"))
                .header("Location"));
    }

    private static String id(JsonNode created) {
        return created.get("id").asText();
    }

    /** The last step of an address. */
    private static String secret(String url) {
        return url.substring(url.lastIndexOf('/') + 1);
    }
}
