package org.bierlab.server.web;

import java.util.List;

/**
 * One page of a list.
 *
 * @param page its number, from 0
 * @param size the most items that a page holds
 * @param total the items on all pages
 */
public record Page<T>(List<T> items, int page, int size, long total) {}
