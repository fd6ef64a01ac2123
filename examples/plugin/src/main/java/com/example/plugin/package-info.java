/** A rank test and an approximation from outside rankstat. */
@NullMarked
package com.example.plugin;

import org.jspecify.annotations.NullMarked;
