package org.bierlab.engine.lab;

import org.bierlab.engine.api.Elements;

/** Failures and restorations at one time. */
public record Event(double atUs, Elements fail, Elements restore) {}
