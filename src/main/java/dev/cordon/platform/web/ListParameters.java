package dev.cordon.platform.web;

import dev.cordon.platform.paging.Slice;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The paging parameters of every list in the API, to be taken as a {@code @BeanParam}. */
public class ListParameters {
    @QueryParam("offset")
    @Parameter(description = "How many items to skip. Default 0.")
    @Nullable
    String offset;

    @QueryParam("limit")
    @Parameter(description = "The most items to give, up to 1,000. Default 100. A page may be shorter.")
    @Nullable
    String limit;

    public Slice slice() {
        return Slice.of(offset, limit);
    }
}
