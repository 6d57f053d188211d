/* Each file of tests adds its own. */
#pragma once

void add_cli_tests (void);
void add_connect_tests (void);
void add_deploy_tests (void);
void add_file_tests (void);
void add_input_tests (void);
void add_playback_tests (void);
void add_port_tests (void);
void add_selftest_tests (void);
void add_settings_tests (void);
void add_upload_tests (void);
