/** What all routes share: errors, paging, request checks, OpenAPI and the browser's files. */
@NullMarked
package org.bierlab.server.web;

import org.jspecify.annotations.NullMarked;
