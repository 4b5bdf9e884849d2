package org.hubcycle.testing;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.hubcycle.Hubcycle;

/** The product's classes without the tests', read once for all tests that look at its structure. */
public final class Product {
    public static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Hubcycle.class.getProtectionDomain().getCodeSource().getLocation());

    private Product() {}
}
