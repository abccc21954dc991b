package dev.cordon.platform.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cordon.platform.paging.Items;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerResponseContext;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Ends a page of any list in the API early, once it holds {@link Items#PAGE_BYTES}. It always holds one item. */
class ListSizes {
    @Inject
    ObjectMapper json;

    @ServerResponseFilter
    void shorten(ContainerResponseContext response) {
        if (response.getEntity() instanceof Items<?> page && page.items().size() > 1) {
            response.setEntity(page.within(this::bytes));
        }
    }

    private long bytes(Object item) {
        try {
            return json.writeValueAsBytes(item).length;
        } catch (JsonProcessingException failure) {
            throw new IllegalStateException("Cannot write JSON: " + failure.getOriginalMessage());
        }
    }
}
