/* Tests of the product as a whole. */
#pragma once

#include "file-io.h"
#include "support.h"

/* A file of tests/system/format-1. The string lives for ever. */
#define FORMAT_1(name) g_test_get_filename (G_TEST_DIST, "system/format-1", name, NULL)

void assert_same_file (const char *path, const char *expected_path);

void add_format_1_tests (void);
void add_input_tests (void);
void add_layout_tests (void);
