BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('f4a9b2c7d1e6');
CREATE TABLE "assessments" (
	assessment_id VARCHAR(50) NOT NULL, 
	trace_id VARCHAR(50) NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	assessment_type VARCHAR(20) NOT NULL, 
	value TEXT NOT NULL, 
	error TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	source_type VARCHAR(50) NOT NULL, 
	source_id VARCHAR(250), 
	run_id VARCHAR(32), 
	span_id VARCHAR(50), 
	rationale TEXT, 
	overrides VARCHAR(50), 
	valid BOOLEAN NOT NULL, 
	assessment_metadata TEXT, 
	experiment_id INTEGER, 
	trace_timestamp_ms BIGINT, 
	aggregate_value FLOAT, 
	is_numeric_value BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT assessments_pk PRIMARY KEY (assessment_id), 
	CONSTRAINT fk_assessments_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE budget_policies (
	budget_policy_id VARCHAR(36) NOT NULL, 
	budget_unit VARCHAR(32) NOT NULL, 
	budget_amount FLOAT NOT NULL, 
	duration_unit VARCHAR(32) NOT NULL, 
	duration_value INTEGER NOT NULL, 
	target_scope VARCHAR(32) NOT NULL, 
	budget_action VARCHAR(32) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, target_value VARCHAR(255), 
	CONSTRAINT budget_policies_pk PRIMARY KEY (budget_policy_id)
);
CREATE TABLE "datasets" (
	dataset_uuid VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	digest VARCHAR(36) NOT NULL, 
	dataset_source_type VARCHAR(36) NOT NULL, 
	dataset_source TEXT NOT NULL, 
	dataset_schema TEXT, 
	dataset_profile TEXT, 
	CONSTRAINT dataset_pk PRIMARY KEY (experiment_id, name, digest), 
	CONSTRAINT fk_datasets_experiment_id_experiments FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
INSERT INTO "datasets" VALUES('26d19a817de44077b19828c5721949b8',1,'synthetic','088e00c2','code','{"tags": {}}',NULL,'{"n_subjects": 3, "n_trials": 24, "n_windows": 48}');
INSERT INTO "datasets" VALUES('f23cc2dce365430e9779e9b8f9e1df27',1,'synthetic','efff73c9','code','{"tags": {}}',NULL,'{"n_subjects": 3, "n_trials": 12, "n_windows": 12}');
INSERT INTO "datasets" VALUES('e39bba972d10429eb39e15a779a34a2c',1,'synthetic','8c743ab4','code','{"tags": {}}',NULL,'{"n_subjects": 5, "n_trials": 40, "n_windows": 160}');
INSERT INTO "datasets" VALUES('171dd30e0957424995005f87b5664ce4',1,'manifest','c1e6f1d8','local','{"uri": "study.csv"}',NULL,'{"n_subjects": 3, "n_trials": 24, "n_windows": 48}');
INSERT INTO "datasets" VALUES('1ec21e990e204822aefd6145f7083b65',1,'manifest','05bf80a0','local','{"uri": "by_subject.csv"}',NULL,'{"n_subjects": 4, "n_trials": 24, "n_windows": 48}');
INSERT INTO "datasets" VALUES('92ec72f4f89048f5836e64017fb9553e',1,'arrays','84b59e99','code','{"tags": {}}',NULL,'{"n_subjects": 3, "n_trials": 24, "n_windows": 48}');
CREATE TABLE endpoint_bindings (
	endpoint_id VARCHAR(36) NOT NULL, 
	resource_type VARCHAR(50) NOT NULL, 
	resource_id VARCHAR(255) NOT NULL, 
	created_at BIGINT NOT NULL, 
	created_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), display_name VARCHAR(255), 
	CONSTRAINT endpoint_bindings_pk PRIMARY KEY (endpoint_id, resource_type, resource_id), 
	CONSTRAINT fk_endpoint_bindings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_model_mappings (
	mapping_id VARCHAR(36) NOT NULL, 
	endpoint_id VARCHAR(36) NOT NULL, 
	model_definition_id VARCHAR(36) NOT NULL, 
	weight FLOAT NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, linkage_type VARCHAR(64) DEFAULT 'PRIMARY' NOT NULL, fallback_order INTEGER, 
	CONSTRAINT endpoint_model_mappings_pk PRIMARY KEY (mapping_id), 
	CONSTRAINT fk_endpoint_model_mappings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_endpoint_model_mappings_model_definition_id FOREIGN KEY(model_definition_id) REFERENCES model_definitions (model_definition_id)
);
CREATE TABLE endpoint_tags (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	endpoint_id VARCHAR(36) NOT NULL, 
	CONSTRAINT endpoint_tag_pk PRIMARY KEY ("key", endpoint_id), 
	CONSTRAINT fk_endpoint_tags_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE "endpoints" (
	endpoint_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	routing_strategy VARCHAR(64), 
	fallback_config_json TEXT, 
	experiment_id INTEGER, 
	usage_tracking BOOLEAN DEFAULT '0' NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT endpoints_pk PRIMARY KEY (endpoint_id), 
	CONSTRAINT fk_endpoints_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE SET NULL, 
	CONSTRAINT uq_endpoints_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE entity_associations (
	association_id VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, 
	created_time BIGINT, 
	CONSTRAINT entity_associations_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE "evaluation_dataset_records" (
	dataset_record_id VARCHAR(36) NOT NULL, 
	dataset_id VARCHAR(36) NOT NULL, 
	inputs JSON NOT NULL, 
	expectations JSON, 
	tags JSON, 
	source JSON, 
	source_id VARCHAR(36), 
	source_type VARCHAR(255), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	input_hash VARCHAR(64) NOT NULL, outputs JSON, 
	CONSTRAINT evaluation_dataset_records_pk PRIMARY KEY (dataset_record_id), 
	CONSTRAINT fk_evaluation_dataset_records_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE, 
	CONSTRAINT unique_dataset_input UNIQUE (dataset_id, input_hash)
);
CREATE TABLE evaluation_dataset_tags (
	dataset_id VARCHAR(36) NOT NULL, 
	"key" VARCHAR(255) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT evaluation_dataset_tags_pk PRIMARY KEY (dataset_id, "key"), 
	CONSTRAINT fk_evaluation_dataset_tags_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE
);
CREATE TABLE "evaluation_datasets" (
	dataset_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	schema TEXT, 
	profile TEXT, 
	digest VARCHAR(64), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT evaluation_datasets_pk PRIMARY KEY (dataset_id)
);
CREATE TABLE "experiment_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	experiment_id INTEGER NOT NULL, 
	CONSTRAINT experiment_tag_pk PRIMARY KEY ("key", experiment_id), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',1);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.overview','{"searchFilter": "tags.kind = ''run''", "orderByKey": "tags.`order`", "orderByAsc": true, "selectedColumns": ["metrics.`balanced_accuracy`", "tags.`verdict`", "tags.`interval`", "tags.`access`", "tags.`leaks`"], "columnOrder": ["attributes.`Run Name`", "runDateAndNestInfo", "metrics.`balanced_accuracy`", "tags.`verdict`", "tags.`interval`", "tags.`access`", "tags.`leaks`"], "columnWidths": {"attributes.`Run Name`": 365, "runDateAndNestInfo": 88, "metrics.`balanced_accuracy`": 135, "tags.`verdict`": 155, "tags.`interval`": 115, "tags.`access`": 90, "tags.`leaks`": 155}}',1);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.groups','{"searchFilter": "tags.kind = ''run''", "orderByKey": "tags.`order`", "orderByAsc": true, "selectedColumns": ["tags.`score`", "tags.`verdict`", "tags.`interval`", "tags.`access`", "tags.`leaks`"], "columnOrder": ["attributes.`Run Name`", "runDateAndNestInfo", "tags.`score`", "tags.`verdict`", "tags.`interval`", "tags.`access`", "tags.`leaks`"], "columnWidths": {"attributes.`Run Name`": 365, "runDateAndNestInfo": 88, "tags.`score`": 135, "tags.`verdict`": 155, "tags.`interval`": 115, "tags.`access`": 90, "tags.`leaks`": 155}, "groupBy": {"aggregateFunction": "average", "groupByKeys": [{"mode": "tag", "groupByData": "group"}]}}',1);
CREATE TABLE "experiments" (
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	artifact_location VARCHAR(256), 
	lifecycle_stage VARCHAR(32), 
	creation_time BIGINT, 
	last_update_time BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT experiment_pk PRIMARY KEY (experiment_id), 
	CONSTRAINT experiments_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT uq_experiments_workspace_name UNIQUE (workspace, name)
);
INSERT INTO "experiments" VALUES(0,'Default','file:///study/runs/artifacts/0','active',1798153490369,1798153490369,'default');
INSERT INTO "experiments" VALUES(1,'emobench','file:///study/runs/artifacts','active',1798153490435,1798153490435,'default');
CREATE TABLE guardrail_configs (
	endpoint_id VARCHAR(36) NOT NULL, 
	guardrail_id VARCHAR(36) NOT NULL, 
	execution_order INTEGER, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrail_configs_pk PRIMARY KEY (endpoint_id, guardrail_id), 
	CONSTRAINT fk_guardrail_configs_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_guardrail_configs_guardrail_id FOREIGN KEY(guardrail_id) REFERENCES guardrails (guardrail_id) ON DELETE CASCADE
);
CREATE TABLE guardrails (
	guardrail_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	stage VARCHAR(32) NOT NULL, 
	action VARCHAR(32) NOT NULL, 
	action_endpoint_id VARCHAR(36), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrails_pk PRIMARY KEY (guardrail_id), 
	CONSTRAINT fk_guardrails_scorer_version FOREIGN KEY(scorer_id, scorer_version) REFERENCES scorer_versions (scorer_id, scorer_version), 
	CONSTRAINT fk_guardrails_action_endpoint_id FOREIGN KEY(action_endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE SET NULL
);
CREATE TABLE input_tags (
	input_uuid VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	value VARCHAR(500) NOT NULL, 
	CONSTRAINT input_tags_pk PRIMARY KEY (input_uuid, name)
);
CREATE TABLE inputs (
	input_uuid VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, step BIGINT DEFAULT '0' NOT NULL, 
	CONSTRAINT inputs_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
INSERT INTO "inputs" VALUES('dcb5c94e6a3a426ba0efcbc5e4184b67','DATASET','26d19a817de44077b19828c5721949b8','RUN','1354593f6c6a4eb79460094916810682',0);
INSERT INTO "inputs" VALUES('161ab2bbad824da7b977b3448500603d','DATASET','26d19a817de44077b19828c5721949b8','RUN','67ea30eaba6947b0beaa2aac6b4777cd',0);
INSERT INTO "inputs" VALUES('5c95120cec42497d889a71147a6abf1e','DATASET','26d19a817de44077b19828c5721949b8','RUN','d0c3c03868ac4a15b31a1d19b15da32c',0);
INSERT INTO "inputs" VALUES('47d02ac1e5344dc99fd07c95c23b1ffb','DATASET','26d19a817de44077b19828c5721949b8','RUN','c47b157d3fbe476a92032d1a6721495c',0);
INSERT INTO "inputs" VALUES('bde290003af7427ea4f990b9e11b58f9','DATASET','26d19a817de44077b19828c5721949b8','RUN','384b641995db4b0eb3310daa8582e172',0);
INSERT INTO "inputs" VALUES('4abc79c8d40f4535b04cfc242ae1f19b','DATASET','26d19a817de44077b19828c5721949b8','RUN','0612578c1e3c4930a8a2f8e9dc91a67d',0);
INSERT INTO "inputs" VALUES('1ccb6488a55e4bd3aab22aee0a486eb1','DATASET','26d19a817de44077b19828c5721949b8','RUN','2a88e82bd6bc4e67bff13e24960c293a',0);
INSERT INTO "inputs" VALUES('358921f7533944829fa7b53cd96e3493','DATASET','f23cc2dce365430e9779e9b8f9e1df27','RUN','69eed5d8ab034f09b9cd489b56b4b152',0);
INSERT INTO "inputs" VALUES('cf10d6659bc048b8ae84d8ac693e4fb8','DATASET','e39bba972d10429eb39e15a779a34a2c','RUN','863cc24eae9340e3bcdbbb3e29c5ac26',0);
INSERT INTO "inputs" VALUES('fead4239a7464e4aaa95dcba93af4a2b','DATASET','171dd30e0957424995005f87b5664ce4','RUN','a710ef8d3d39454cb82e92cb9de272e1',0);
INSERT INTO "inputs" VALUES('d681865903774b7bb3943ff918940008','DATASET','1ec21e990e204822aefd6145f7083b65','RUN','0d49a1ee61754378940153faad2b9b28',0);
INSERT INTO "inputs" VALUES('a5058fe7e24a4526b333001611c9e218','DATASET','26d19a817de44077b19828c5721949b8','RUN','eccc03f46fc94dbeb261ff5a263e8089',0);
INSERT INTO "inputs" VALUES('db1b6f21f4c04ac3873f1851c5b0e4fb','DATASET','26d19a817de44077b19828c5721949b8','RUN','eba5c93b47e8414587ec4210f7394fbb',0);
INSERT INTO "inputs" VALUES('7fdbe89fc4e74e7b8d5015c0ee56edff','DATASET','92ec72f4f89048f5836e64017fb9553e','RUN','2fcdc421663140c88b48958f87c80fb3',0);
INSERT INTO "inputs" VALUES('55f666fd150f4944bda31168d8a13257','DATASET','26d19a817de44077b19828c5721949b8','RUN','9465b338860e4fe9b58d9e2736933a75',0);
INSERT INTO "inputs" VALUES('89533c2168574048ab35f15b79e9432d','DATASET','26d19a817de44077b19828c5721949b8','RUN','9009cf9d15d0407984b5c0b22b3c94a0',0);
INSERT INTO "inputs" VALUES('e20807c611c84942a1e6298da3851911','DATASET','26d19a817de44077b19828c5721949b8','RUN','36d164787ba84f17b7f134bd469c866c',0);
INSERT INTO "inputs" VALUES('6049c6004a694d0ebc3993461e169416','DATASET','26d19a817de44077b19828c5721949b8','RUN','f79ea81569d249199b59937c521a968b',0);
INSERT INTO "inputs" VALUES('e7a1c443315d4e3dbc44789a022a7f4f','DATASET','26d19a817de44077b19828c5721949b8','RUN','83d9be4451a248579dccfe1212b2f268',0);
INSERT INTO "inputs" VALUES('ef7e0dd1b98347c08b44859eb5542adb','DATASET','26d19a817de44077b19828c5721949b8','RUN','58693a67c51c433dbf4f2c176a5b8cb7',0);
INSERT INTO "inputs" VALUES('0ed431eb19de451984cd55524bd8048e','RUN_OUTPUT','58693a67c51c433dbf4f2c176a5b8cb7','MODEL_OUTPUT','m-08e8a680f8474b519767ababae995903',0);
INSERT INTO "inputs" VALUES('4877dee649054c5c88b500584623e1e3','DATASET','26d19a817de44077b19828c5721949b8','RUN','62a0e156fcde4b358ca94029ba1f79cc',0);
CREATE TABLE issue_categories (
	issue_id VARCHAR(36) NOT NULL, 
	category_hash VARCHAR(64) NOT NULL, 
	category TEXT NOT NULL, 
	CONSTRAINT issue_categories_pk PRIMARY KEY (issue_id, category_hash), 
	CONSTRAINT fk_issue_categories_issue_id FOREIGN KEY(issue_id) REFERENCES issues (issue_id) ON DELETE CASCADE
);
CREATE TABLE issues (
	issue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	description TEXT NOT NULL, 
	status VARCHAR(50) NOT NULL, 
	severity VARCHAR(50), 
	root_causes TEXT, 
	source_run_id VARCHAR(32), 
	categories TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	created_by VARCHAR(255), last_seen_timestamp BIGINT, last_updated_by VARCHAR(255), metadata TEXT, 
	CONSTRAINT issues_pk PRIMARY KEY (issue_id), 
	CONSTRAINT fk_issues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT fk_issues_source_run_id FOREIGN KEY(source_run_id) REFERENCES runs (run_uuid) ON DELETE SET NULL
);
CREATE TABLE job_locks (
	lock_key VARCHAR(255) NOT NULL, 
	job_id VARCHAR(36) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	CONSTRAINT job_locks_pk PRIMARY KEY (lock_key), 
	CONSTRAINT fk_job_locks_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
CREATE TABLE "jobs" (
	id VARCHAR(36) NOT NULL, 
	creation_time BIGINT NOT NULL, 
	job_name VARCHAR(500) NOT NULL, 
	params TEXT NOT NULL, 
	timeout FLOAT, 
	status INTEGER NOT NULL, 
	result TEXT, 
	retry_count INTEGER NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, status_details JSON, creator VARCHAR(255), executor_backend VARCHAR(255), lease_expires_at BIGINT, status_message TEXT, progress JSON, progress_updated_at BIGINT, token_hash VARCHAR(64), scoped_permissions JSON, next_attempt_at BIGINT, 
	CONSTRAINT jobs_pk PRIMARY KEY (id)
);
CREATE TABLE label_schemas (
	schema_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	type VARCHAR(16) NOT NULL, 
	instruction TEXT, 
	enable_comment BOOLEAN DEFAULT '0' NOT NULL, 
	input_type VARCHAR(32) NOT NULL, 
	input_config TEXT NOT NULL, 
	created_by VARCHAR(255), 
	created_time BIGINT NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	is_default BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT label_schemas_pk PRIMARY KEY (schema_id), 
	CONSTRAINT fk_label_schemas_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_label_schemas_exp_name UNIQUE (experiment_id, name)
);
CREATE TABLE "latest_metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT, 
	step BIGINT NOT NULL, 
	is_nan BOOLEAN NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT latest_metric_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "latest_metrics" VALUES('accuracy',0.625,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('accuracy_high',1.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('accuracy_low',1.9980679353930225206e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('accuracy_sd',1.08253175473054824573e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',6.11111111111111160454e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',1.11130896245861643389e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_sd',1.27293769304328896474e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('blind_order',9.24999999999999933386e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('blind_stimulus',9.24999999999999933386e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('f1',7.11111111111111138249e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('f1_high',1.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('f1_low',4.0875149762759910299e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('f1_macro',5.20821661998132623416e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',1.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',0.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('f1_macro_sd',1.77499409364162613611e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',6.11111111111111160454e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',1.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('folds_done',3.0,1798153488606,3,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',0.625,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',5.85714285714285631812e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('pooled_f1',0.71875,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',0.578125,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',0.65,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('pooled_precision',6.38888888888888839545e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',6.11111111111111160454e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('pooled_recall',8.2142857142857139685e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',5.85714285714285631812e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',7.41071428571428603149e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',8.2142857142857139685e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.35,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('precision',7.22222222222222209886e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('precision_high',1.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('precision_low',0.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('precision_macro',0.803030303030303,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',1.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',1.94234130558267104049e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('recall',8.3333333333333337034e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('recall_high',1.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('recall_low',0.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('recall_macro',6.11111111111111160454e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',1.11130896245861643389e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('roc_auc',9.67013888888888839545e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',7.93028137487217898993e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('sensitivity',8.3333333333333337034e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',0.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('specificity',3.88888888888888895056e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('specificity_low',0.0,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',0.625,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',0.6,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('trial_f1',7.28632478632478597369e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',4.89316239316239298684e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',6.66666666666666629659e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('trial_precision',7.0833333333333337034e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',0.8,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('trial_recall',8.66666666666666696272e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',0.6,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',9.77777777777777856726e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',8.66666666666666696272e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('trial_specificity',3.33333333333333314829e-01,1798153488606,0,0,'1354593f6c6a4eb79460094916810682');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.6875,1798153488606,0,0,'f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.75,1798153488606,0,0,'f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "latest_metrics" VALUES('fold_f1',6.66666666666666629659e-01,1798153488606,0,0,'f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',6.86274509803921572981e-01,1798153488606,0,0,'f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.0,1798153488606,0,0,'f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.625,1798153488606,0,0,'f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153488606,0,0,'f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.84615384615384636735e-01,1798153488606,0,0,'f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "latest_metrics" VALUES('fold_precision',1.0,1798153488606,0,0,'f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',7.72727272727272707086e-01,1798153488606,0,0,'f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "latest_metrics" VALUES('fold_recall',0.5,1798153488606,0,0,'f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.75,1798153488606,0,0,'f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',1.0,1798153488606,0,0,'f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',0.5,1798153488606,0,0,'f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "latest_metrics" VALUES('fold_specificity',1.0,1798153488606,0,0,'f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.5,1798153488606,0,0,'d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.5,1798153488606,0,0,'d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "latest_metrics" VALUES('fold_f1',6.66666666666666629659e-01,1798153488606,0,0,'d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',3.33333333333333314829e-01,1798153488606,0,0,'d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',1.0,1798153488606,0,0,'d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.5,1798153488606,0,0,'d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153488606,0,0,'d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153488606,0,0,'d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "latest_metrics" VALUES('fold_precision',0.5,1798153488606,0,0,'d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "latest_metrics" VALUES('fold_recall',1.0,1798153488606,0,0,'d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.5,1798153488606,0,0,'d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',0.984375,1798153488606,0,0,'d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',1.0,1798153488606,0,0,'d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.0,1798153488606,0,0,'d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.6875,1798153488606,0,0,'6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',5.8333333333333337034e-01,1798153488606,0,0,'6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "latest_metrics" VALUES('fold_f1',0.8,1798153488606,0,0,'6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',5.42857142857142926928e-01,1798153488606,0,0,'6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',8.3333333333333337034e-01,1798153488606,0,0,'6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.625,1798153488606,0,0,'6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153488606,0,0,'6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.84615384615384636735e-01,1798153488606,0,0,'6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "latest_metrics" VALUES('fold_precision',6.66666666666666629659e-01,1798153488606,0,0,'6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',8.33333333333333259318e-01,1798153488606,0,0,'6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "latest_metrics" VALUES('fold_recall',1.0,1798153488606,0,0,'6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',5.8333333333333337034e-01,1798153488606,0,0,'6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',9.16666666666666629659e-01,1798153488606,0,0,'6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',1.0,1798153488606,0,0,'6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "latest_metrics" VALUES('fold_specificity',1.66666666666666657414e-01,1798153488606,0,0,'6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "latest_metrics" VALUES('accuracy',8.54166666666666629659e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('accuracy_high',1.0,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('accuracy_low',5.43649452696598478596e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('accuracy_sd',7.21687836487032302601e-02,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',0.8375,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',5.35909073586761763863e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_sd',7.00941826719197191852e-02,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('blind_order',9.5833333333333337034e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('blind_stimulus',9.5833333333333337034e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('blind_subject',0.5,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('blind_time',7.38888888888888928363e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('f1',8.69841269841269859597e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('f1_high',1.0,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('f1_low',5.38622908274344558421e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('f1_macro',8.44902809608691907072e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',1.0,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',5.22315406661199244098e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('f1_macro_sd',7.49740737185260741615e-02,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',2.08333333333333342585e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',6.82656212532822381788e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('folds_done',2.0,1798153491011,2,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',8.54166666666666629659e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',8.46428571428571530077e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('pooled_f1',8.77192982456140302183e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',8.48852901484480337757e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',1.99999999999999955591e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('pooled_precision',8.62068965517241325713e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',0.852087114337568,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('pooled_recall',8.92857142857142904723e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',8.46428571428571530077e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',8.94642857142857184093e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',8.92857142857142904723e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.8,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('precision',8.61471861471861388714e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('precision_high',1.0,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('precision_low',6.65232643379148225193e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('precision_macro',8.60365560365560333444e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',1.0,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',5.08970224736146281685e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('recall',8.83333333333333303727e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('recall_high',1.0,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('recall_low',3.41928070966201258507e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('recall_macro',0.8375,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',5.35909073586761763863e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('roc_auc',8.95138888888888928363e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',5.93503561896203901682e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('sensitivity',8.83333333333333303727e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',3.41928070966201258507e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('specificity',7.91666666666666629659e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('specificity_low',3.173437874671775627e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',9.16666666666666629659e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',9.24999999999999933386e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('trial_f1',9.15343915343915348614e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',9.15343915343915348614e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',0.0,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('trial_precision',1.0,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',9.24999999999999933386e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('trial_recall',0.85,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',9.24999999999999933386e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',9.46527777777777856726e-01,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',0.85,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('trial_specificity',1.0,1798153491011,0,0,'67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.875,1798153491011,0,0,'5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',8.64285714285714323779e-01,1798153491011,0,0,'5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "latest_metrics" VALUES('fold_f1',0.896551724137931,1798153491011,0,0,'5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',8.69328493647912869946e-01,1798153491011,0,0,'5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',1.99999999999999955591e-01,1798153491011,0,0,'5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153491011,0,0,'5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153491011,0,0,'5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153491011,0,0,'5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "latest_metrics" VALUES('fold_precision',8.66666666666666696272e-01,1798153491011,0,0,'5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',8.77777777777777767909e-01,1798153491011,0,0,'5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "latest_metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153491011,0,0,'5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',8.64285714285714323779e-01,1798153491011,0,0,'5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',9.17857142857142815906e-01,1798153491011,0,0,'5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153491011,0,0,'5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.8,1798153491011,0,0,'5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',8.3333333333333337034e-01,1798153491011,0,0,'96a8625b4da44636b3322b2286767843');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',8.28571428571428514331e-01,1798153491011,0,0,'96a8625b4da44636b3322b2286767843');
INSERT INTO "latest_metrics" VALUES('fold_f1',8.57142857142857095276e-01,1798153491011,0,0,'96a8625b4da44636b3322b2286767843');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',8.28571428571428514331e-01,1798153491011,0,0,'96a8625b4da44636b3322b2286767843');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',1.99999999999999955591e-01,1798153491011,0,0,'96a8625b4da44636b3322b2286767843');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153491011,0,0,'96a8625b4da44636b3322b2286767843');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153491011,0,0,'96a8625b4da44636b3322b2286767843');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153491011,0,0,'96a8625b4da44636b3322b2286767843');
INSERT INTO "latest_metrics" VALUES('fold_precision',8.57142857142857095276e-01,1798153491011,0,0,'96a8625b4da44636b3322b2286767843');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',8.28571428571428514331e-01,1798153491011,0,0,'96a8625b4da44636b3322b2286767843');
INSERT INTO "latest_metrics" VALUES('fold_recall',8.57142857142857095276e-01,1798153491011,0,0,'96a8625b4da44636b3322b2286767843');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',8.28571428571428514331e-01,1798153491011,0,0,'96a8625b4da44636b3322b2286767843');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',8.71428571428571441259e-01,1798153491011,0,0,'96a8625b4da44636b3322b2286767843');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',8.57142857142857095276e-01,1798153491011,0,0,'96a8625b4da44636b3322b2286767843');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.8,1798153491011,0,0,'96a8625b4da44636b3322b2286767843');
INSERT INTO "latest_metrics" VALUES('accuracy',0.9375,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('accuracy_high',9.46404599857657902184e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('accuracy_low',8.0393100213513224439e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('accuracy_sd',0.0,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',9.3472222222222223209e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',8.62268205631070761008e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_sd',1.68393828513640243793e-02,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('blind_order',5.86111111111111138249e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('blind_stimulus',7.38888888888888928363e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('blind_subject',0.5,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('f1',9.44360902255639067526e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('f1_high',9.86843323214122492004e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('f1_low',9.01878481297155643048e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('f1_macro',9.34404501587164149079e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',9.48756476014966154686e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',9.20052527159362143471e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('f1_macro_sd',3.33561068703258634116e-03,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',5.55555555555555455327e-02,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',4.69578507514212206697e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('folds_done',2.0,1798153491857,2,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',0.9375,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',9.3928571428571427937e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('pooled_f1',9.45454545454545436378e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',9.3614190687361420462e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',5.00000000000000444089e-02,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('pooled_precision',9.62962962962962909507e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',9.33862433862433838349e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('pooled_recall',9.28571428571428603149e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',9.3928571428571427937e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',9.78571428571428536535e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',9.28571428571428603149e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.95,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('precision',9.69696969696969723884e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('precision_high',1.0,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('precision_low',7.43866268629393867506e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('precision_macro',9.42520442520442536249e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',9.98857078430612554953e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',8.86183806610272517545e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('recall',9.24999999999999933386e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('recall_high',1.0,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('recall_low',6.40406272478585503193e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('recall_macro',9.3472222222222223209e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',8.62268205631070761008e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('roc_auc',9.8923611111111109384e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',9.49065082147833249948e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('sensitivity',9.24999999999999933386e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',6.40406272478585503193e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('specificity',9.44444444444444530795e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('specificity_low',5.30421492485787848814e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',9.16666666666666629659e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',9.02777777777777679091e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('trial_f1',9.22077922077922162991e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',9.09187109187109210317e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',1.1111111111111111882e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('trial_precision',9.44444444444444530795e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',9.38888888888888772932e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('trial_recall',9.16666666666666629659e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',9.02777777777777679091e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',1.0,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',9.16666666666666629659e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('trial_specificity',8.88888888888888839545e-01,1798153491857,0,0,'d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',9.5833333333333337034e-01,1798153491857,0,0,'784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',9.64285714285714301574e-01,1798153491857,0,0,'784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "latest_metrics" VALUES('fold_f1',9.62962962962962909507e-01,1798153491857,0,0,'784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',9.57671957671957674307e-01,1798153491857,0,0,'784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.0,1798153491857,0,0,'784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153491857,0,0,'784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153491857,0,0,'784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153491857,0,0,'784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "latest_metrics" VALUES('fold_precision',1.0,1798153491857,0,0,'784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',9.54545454545454585826e-01,1798153491857,0,0,'784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "latest_metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153491857,0,0,'784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',9.64285714285714301574e-01,1798153491857,0,0,'784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',9.85714285714285765038e-01,1798153491857,0,0,'784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153491857,0,0,'784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "latest_metrics" VALUES('fold_specificity',1.0,1798153491857,0,0,'784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "latest_metrics" VALUES('search_best',0.75,1798153491857,1,0,'784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',0.75,1798153491857,0,0,'734a79408f7543edba3fd240182e5978');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',0.5,1798153491857,0,0,'9f8995a1c1b446ee995805b7559dbede');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',9.16666666666666629659e-01,1798153491857,0,0,'607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',9.14285714285714368187e-01,1798153491857,0,0,'607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "latest_metrics" VALUES('fold_f1',9.28571428571428603149e-01,1798153491857,0,0,'607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',9.14285714285714368187e-01,1798153491857,0,0,'607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',9.99999999999999777955e-02,1798153491857,0,0,'607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153491857,0,0,'607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153491857,0,0,'607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153491857,0,0,'607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "latest_metrics" VALUES('fold_precision',9.28571428571428603149e-01,1798153491857,0,0,'607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',9.14285714285714368187e-01,1798153491857,0,0,'607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "latest_metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153491857,0,0,'607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',9.14285714285714368187e-01,1798153491857,0,0,'607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',9.71428571428571419055e-01,1798153491857,0,0,'607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153491857,0,0,'607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.9,1798153491857,0,0,'607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "latest_metrics" VALUES('search_best',0.75,1798153491857,1,0,'607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',0.75,1798153491857,0,0,'9b45a76054fe40679f730acafc7f138e');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',0.75,1798153491857,0,0,'d529579302c347088c6f11000cbd94a2');
INSERT INTO "latest_metrics" VALUES('accuracy',0.9375,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('accuracy_high',1.0,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('accuracy_low',6.68584204390658687344e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('accuracy_sd',0.0625,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',9.41666666666666762885e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',6.70964035480949405609e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_sd',6.29152869605895809224e-02,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('blind_order',5.86111111111111138249e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('blind_stimulus',7.38888888888888928363e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('blind_subject',0.5,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('f1',9.40789473684210508785e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('f1_high',1.0,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('f1_low',6.70758611250364511491e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('f1_macro',9.36740890688259164598e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',1.0,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',6.67765596288817708803e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('f1_macro_sd',6.2513828396935630649e-02,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',4.16666666666666643537e-02,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',3.52183880636734891744e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('folds_done',2.0,1798153493001,2,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',0.9375,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',9.3928571428571427937e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('pooled_f1',9.45454545454545436378e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',9.3614190687361420462e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',5.00000000000000444089e-02,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('pooled_precision',9.62962962962962909507e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',9.33862433862433838349e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('pooled_recall',9.28571428571428603149e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',9.3928571428571427937e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',9.83928571428571374646e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',9.28571428571428603149e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.95,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('precision',9.5833333333333337034e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('precision_high',1.0,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('precision_low',6.47816119363265219277e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('precision_macro',9.34523809523809645405e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',1.0,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',6.64694884647942574318e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('recall',9.24999999999999933386e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('recall_high',1.0,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('recall_low',6.40406272478585503193e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('recall_macro',9.41666666666666762885e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',6.70964035480949405609e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('roc_auc',9.78819444444444464181e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',8.76582964894763505547e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('sensitivity',9.24999999999999933386e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',6.40406272478585503193e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('specificity',9.5833333333333337034e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('specificity_low',6.47816119363265219277e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',9.5833333333333337034e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',9.66666666666666674068e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('trial_f1',9.62962962962962909507e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',9.57671957671957674307e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',0.0,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('trial_precision',1.0,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',9.5833333333333337034e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('trial_recall',9.33333333333333237114e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',9.66666666666666674068e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',1.0,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',9.33333333333333237114e-01,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('trial_specificity',1.0,1798153493001,0,0,'c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',9.5833333333333337034e-01,1798153493001,0,0,'5fb539e037fc4147932149849d0f78d6');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',9.64285714285714301574e-01,1798153493001,0,0,'5fb539e037fc4147932149849d0f78d6');
INSERT INTO "latest_metrics" VALUES('fold_f1',9.62962962962962909507e-01,1798153493001,0,0,'5fb539e037fc4147932149849d0f78d6');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',9.57671957671957674307e-01,1798153493001,0,0,'5fb539e037fc4147932149849d0f78d6');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.0,1798153493001,0,0,'5fb539e037fc4147932149849d0f78d6');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153493001,0,0,'5fb539e037fc4147932149849d0f78d6');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153493001,0,0,'5fb539e037fc4147932149849d0f78d6');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153493001,0,0,'5fb539e037fc4147932149849d0f78d6');
INSERT INTO "latest_metrics" VALUES('fold_precision',1.0,1798153493001,0,0,'5fb539e037fc4147932149849d0f78d6');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',9.54545454545454585826e-01,1798153493001,0,0,'5fb539e037fc4147932149849d0f78d6');
INSERT INTO "latest_metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153493001,0,0,'5fb539e037fc4147932149849d0f78d6');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',9.64285714285714301574e-01,1798153493001,0,0,'5fb539e037fc4147932149849d0f78d6');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',9.92857142857142882519e-01,1798153493001,0,0,'5fb539e037fc4147932149849d0f78d6');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153493001,0,0,'5fb539e037fc4147932149849d0f78d6');
INSERT INTO "latest_metrics" VALUES('fold_specificity',1.0,1798153493001,0,0,'5fb539e037fc4147932149849d0f78d6');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',9.16666666666666629659e-01,1798153493001,0,0,'9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',9.14285714285714368187e-01,1798153493001,0,0,'9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "latest_metrics" VALUES('fold_f1',9.28571428571428603149e-01,1798153493001,0,0,'9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',9.14285714285714368187e-01,1798153493001,0,0,'9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',9.99999999999999777955e-02,1798153493001,0,0,'9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153493001,0,0,'9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153493001,0,0,'9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153493001,0,0,'9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "latest_metrics" VALUES('fold_precision',9.28571428571428603149e-01,1798153493001,0,0,'9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',9.14285714285714368187e-01,1798153493001,0,0,'9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "latest_metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153493001,0,0,'9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',9.14285714285714368187e-01,1798153493001,0,0,'9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',9.64285714285714301574e-01,1798153493001,0,0,'9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153493001,0,0,'9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.9,1798153493001,0,0,'9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "latest_metrics" VALUES('accuracy',0.9375,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('accuracy_high',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('accuracy_low',7.56496160942975892638e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',0.95,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',7.98561323212593876519e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('blind_order',0.95,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('blind_stimulus',0.95,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('f1',9.47368421052631526357e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('f1_high',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('f1_low',7.85812858954810677936e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('f1_macro',9.35222672064777382772e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',7.39063832791659103271e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',0.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',3.69416647552819332744e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('folds_done',1.0,1798153493916,1,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',0.625,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.84615384615384636735e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',0.9375,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',0.95,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('pooled_f1',9.47368421052631526357e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',9.35222672064777382772e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',0.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',0.625,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.84615384615384636735e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('pooled_precision',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',9.28571428571428603149e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('pooled_recall',0.9,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',0.95,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',9.66666666666666674068e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',0.9,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('precision',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('precision_high',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('precision_low',6.30583352447180667255e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('precision_macro',9.28571428571428603149e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',0.693564985167871,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('recall',0.9,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('recall_high',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('recall_low',5.97122646424163905365e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('recall_macro',0.95,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',7.98561323212593876519e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('roc_auc',9.66666666666666674068e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',8.51555561544529271422e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('sensitivity',0.9,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',5.97122646424163905365e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('specificity',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('specificity_low',6.30583352447180667255e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('trial_f1',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',0.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',0.625,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.84615384615384636735e-01,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('trial_precision',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('trial_recall',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('trial_specificity',1.0,1798153493916,0,0,'384b641995db4b0eb3310daa8582e172');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.9375,1798153493916,0,0,'1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.95,1798153493916,0,0,'1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "latest_metrics" VALUES('fold_f1',9.47368421052631526357e-01,1798153493916,0,0,'1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',9.35222672064777382772e-01,1798153493916,0,0,'1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.0,1798153493916,0,0,'1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.625,1798153493916,0,0,'1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153493916,0,0,'1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.84615384615384636735e-01,1798153493916,0,0,'1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "latest_metrics" VALUES('fold_precision',1.0,1798153493916,0,0,'1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',9.28571428571428603149e-01,1798153493916,0,0,'1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "latest_metrics" VALUES('fold_recall',0.9,1798153493916,0,0,'1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.95,1798153493916,0,0,'1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',9.66666666666666674068e-01,1798153493916,0,0,'1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',0.9,1798153493916,0,0,'1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "latest_metrics" VALUES('fold_specificity',1.0,1798153493916,0,0,'1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "latest_metrics" VALUES('accuracy',9.4444444444444430875e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('accuracy_high',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('accuracy_low',7.75420282096277224681e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('accuracy_sd',4.81125224324688363641e-02,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',9.5833333333333337034e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',0.831565211572208,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_sd',3.60843918243516081911e-02,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('blind_order',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('blind_stimulus',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('blind_subject',0.5,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('f1',9.55555555555555602431e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('f1_high',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('f1_low',8.20336225675616592667e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('f1_macro',9.40740740740740655212e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',0.760448300900822,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('f1_macro_sd',5.1320023927966744448e-02,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',0.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',1.85301968137852268725e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('folds_done',3.0,1798153494645,3,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',0.611111111111111,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.77777777777777767909e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',9.44444444444444419772e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',9.54545454545454585826e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('pooled_f1',9.52380952380952328084e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',9.4285714285714283811e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',0.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',6.11111111111111160454e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.79310344827586187754e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('pooled_precision',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',0.9375,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('pooled_recall',9.0909090909090906063e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',9.54545454545454585826e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',0.987012987012987,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',9.0909090909090906063e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('precision',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('precision_high',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('precision_low',8.14698031862147731274e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('precision_macro',9.33333333333333237114e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',7.30504338513424777978e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('recall',9.16666666666666629659e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('recall_high',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('recall_low',6.63130423140902758305e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('recall_macro',9.5833333333333337034e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',0.831565211572208,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('roc_auc',9.8958333333333337034e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',9.26199272452770672181e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('sensitivity',9.16666666666666629659e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',6.63130423140902758305e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('specificity',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('specificity_low',8.14698031862147731274e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',9.44444444444444530795e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',9.5833333333333337034e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('trial_f1',9.52380952380952439106e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',9.42857142857142727088e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',0.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',0.611111111111111,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.77777777777777767909e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('trial_precision',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',9.4444444444444430875e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('trial_recall',9.16666666666666629659e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',9.5833333333333337034e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',9.16666666666666629659e-01,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('trial_specificity',1.0,1798153494645,0,0,'0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',9.16666666666666629659e-01,1798153494645,0,0,'43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.9375,1798153494645,0,0,'43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "latest_metrics" VALUES('fold_f1',9.33333333333333348136e-01,1798153494645,0,0,'43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',9.1111111111111109384e-01,1798153494645,0,0,'43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.0,1798153494645,0,0,'43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',6.66666666666666629659e-01,1798153494645,0,0,'43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153494645,0,0,'43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',0.4,1798153494645,0,0,'43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "latest_metrics" VALUES('fold_precision',1.0,1798153494645,0,0,'43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',0.9,1798153494645,0,0,'43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "latest_metrics" VALUES('fold_recall',0.875,1798153494645,0,0,'43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.9375,1798153494645,0,0,'43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',1.0,1798153494645,0,0,'43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',0.875,1798153494645,0,0,'43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "latest_metrics" VALUES('fold_specificity',1.0,1798153494645,0,0,'43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',1.0,1798153494645,0,0,'8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',1.0,1798153494645,0,0,'8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "latest_metrics" VALUES('fold_f1',1.0,1798153494645,0,0,'8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',1.0,1798153494645,0,0,'8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.0,1798153494645,0,0,'8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.5,1798153494645,0,0,'8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153494645,0,0,'8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153494645,0,0,'8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "latest_metrics" VALUES('fold_precision',1.0,1798153494645,0,0,'8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',1.0,1798153494645,0,0,'8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "latest_metrics" VALUES('fold_recall',1.0,1798153494645,0,0,'8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',1.0,1798153494645,0,0,'8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',1.0,1798153494645,0,0,'8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',1.0,1798153494645,0,0,'8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "latest_metrics" VALUES('fold_specificity',1.0,1798153494645,0,0,'8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',9.16666666666666629659e-01,1798153494645,0,0,'4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.9375,1798153494645,0,0,'4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "latest_metrics" VALUES('fold_f1',9.33333333333333348136e-01,1798153494645,0,0,'4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',9.1111111111111109384e-01,1798153494645,0,0,'4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.0,1798153494645,0,0,'4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',6.66666666666666629659e-01,1798153494645,0,0,'4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153494645,0,0,'4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',0.4,1798153494645,0,0,'4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "latest_metrics" VALUES('fold_precision',1.0,1798153494645,0,0,'4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',0.9,1798153494645,0,0,'4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "latest_metrics" VALUES('fold_recall',0.875,1798153494645,0,0,'4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.9375,1798153494645,0,0,'4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',0.96875,1798153494645,0,0,'4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',0.875,1798153494645,0,0,'4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "latest_metrics" VALUES('fold_specificity',1.0,1798153494645,0,0,'4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "latest_metrics" VALUES('accuracy',0.4375,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('accuracy_high',9.03275820952950891928e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('accuracy_low',0.0,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('accuracy_sd',1.08253175473054824573e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',3.94444444444444430875e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',8.61024615509623281184e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',0.0,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_sd',1.08440118310795197142e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('blind_order',7.10416666666666696272e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('blind_stimulus',7.10416666666666696272e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('blind_subject',0.5,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('blind_time',7.38888888888888928363e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('f1',5.62573099415204613826e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('f1_high',1.0,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('f1_low',1.60829604514678425886e-02,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('f1_macro',3.62483130904183548093e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',7.63045792535999911621e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',0.0,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('f1_macro_sd',9.3096674724193737016e-02,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',8.61111111111111160454e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',1.0,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',3.13410227135157315458e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('folds_done',2.0,1798153495352,2,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',0.4375,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',3.96428571428571463464e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('pooled_f1',5.7142857142857139685e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',3.76623376623376637795e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',0.85,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('pooled_precision',5.14285714285714234961e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',3.72527472527472536256e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('pooled_recall',6.42857142857142904723e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',3.96428571428571463464e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',4.85714285714285709527e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',6.42857142857142904723e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.15,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('precision',5.052910052910052352e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('precision_high',7.79185799122281474993e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('precision_low',2.31396211459729050918e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('precision_macro',3.59788359788359768387e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',8.82524811161229272293e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',0.0,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('recall',0.65,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('recall_high',1.0,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('recall_low',0.0,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('recall_macro',3.94444444444444430875e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',8.61024615509623281184e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',0.0,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('roc_auc',4.87847222222222265397e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',0.0,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('sensitivity',0.65,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',0.0,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('specificity',1.38888888888888867301e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('specificity_high',6.86589772864842684541e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('specificity_low',0.0,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',5.41666666666666629659e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',4.9722222222222223209e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('trial_f1',6.44444444444444375363e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',4.73015873015872945206e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',7.22222222222222320908e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('trial_precision',5.90476190476190487821e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',4.61904761904761873569e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('trial_recall',7.16666666666666674068e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',4.9722222222222223209e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',0.5625,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',7.16666666666666674068e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('trial_specificity',2.77777777777777734602e-01,1798153495352,0,0,'2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.5,1798153495352,0,0,'92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',4.57142857142857184093e-01,1798153495352,0,0,'92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "latest_metrics" VALUES('fold_f1',0.625,1798153495352,0,0,'92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',0.4375,1798153495352,0,0,'92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.8,1798153495352,0,0,'92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153495352,0,0,'92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153495352,0,0,'92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153495352,0,0,'92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "latest_metrics" VALUES('fold_precision',5.55555555555555580227e-01,1798153495352,0,0,'92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',4.44444444444444419772e-01,1798153495352,0,0,'92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "latest_metrics" VALUES('fold_recall',7.14285714285714301574e-01,1798153495352,0,0,'92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',4.57142857142857184093e-01,1798153495352,0,0,'92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',5.0714285714285711748e-01,1798153495352,0,0,'92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',7.14285714285714301574e-01,1798153495352,0,0,'92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.2,1798153495352,0,0,'92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.375,1798153495352,0,0,'902526b9df404d64a1374aa44931a856');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',3.35714285714285687323e-01,1798153495352,0,0,'902526b9df404d64a1374aa44931a856');
INSERT INTO "latest_metrics" VALUES('fold_f1',5.16129032258064501803e-01,1798153495352,0,0,'902526b9df404d64a1374aa44931a856');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',3.16888045540796969845e-01,1798153495352,0,0,'902526b9df404d64a1374aa44931a856');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.9,1798153495352,0,0,'902526b9df404d64a1374aa44931a856');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153495352,0,0,'902526b9df404d64a1374aa44931a856');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153495352,0,0,'902526b9df404d64a1374aa44931a856');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153495352,0,0,'902526b9df404d64a1374aa44931a856');
INSERT INTO "latest_metrics" VALUES('fold_precision',4.70588235294117640528e-01,1798153495352,0,0,'902526b9df404d64a1374aa44931a856');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',3.06722689075630272625e-01,1798153495352,0,0,'902526b9df404d64a1374aa44931a856');
INSERT INTO "latest_metrics" VALUES('fold_recall',5.7142857142857139685e-01,1798153495352,0,0,'902526b9df404d64a1374aa44931a856');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',3.35714285714285687323e-01,1798153495352,0,0,'902526b9df404d64a1374aa44931a856');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',4.67857142857142860314e-01,1798153495352,0,0,'902526b9df404d64a1374aa44931a856');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',5.7142857142857139685e-01,1798153495352,0,0,'902526b9df404d64a1374aa44931a856');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.1,1798153495352,0,0,'902526b9df404d64a1374aa44931a856');
INSERT INTO "latest_metrics" VALUES('accuracy',4.1666666666666668517e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('accuracy_high',1.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('accuracy_low',0.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('accuracy_sd',1.44337567297406432764e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',4.1666666666666668517e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',0.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_sd',1.44337567297406432764e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('blind_order',1.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('blind_stimulus',1.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('blind_subject',0.5,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('f1',4.66666666666666618557e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('f1_high',7.15080437841860705461e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('f1_low',2.18252895491472587163e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('f1_macro',3.99999999999999966693e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',1.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',0.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('f1_macro_sd',1.73205080756887730419e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',6.66666666666666629659e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',1.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('folds_done',2.0,1798153496407,2,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',0.5,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.33333333333333314829e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',4.1666666666666668517e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',4.16666666666666629659e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('pooled_f1',4.61538461538461564082e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',4.12587412587412605269e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',6.66666666666666740681e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',0.5,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.33333333333333314829e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('pooled_precision',4.28571428571428547638e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',4.14285714285714257165e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('pooled_recall',0.5,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',4.16666666666666629659e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',4.44444444444444419772e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',0.5,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',3.33333333333333314829e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('precision',4.44444444444444419772e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('precision_high',8.58467396403101101753e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('precision_low',3.04214924857877377917e-02,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('precision_macro',3.88888888888888895056e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',1.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',0.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('recall',0.5,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('recall_high',6.32324234698525611264e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('recall_low',3.67675765301474388735e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('recall_macro',4.1666666666666668517e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',0.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('roc_auc',4.1666666666666668517e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',0.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('sensitivity',0.5,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',6.32324234698525611264e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',3.67675765301474388735e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('specificity',3.33333333333333314829e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('specificity_low',0.0,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',4.1666666666666668517e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',4.1666666666666668517e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('trial_f1',4.66666666666666618557e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',3.99999999999999966693e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',6.66666666666666629659e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',0.5,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.33333333333333314829e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('trial_precision',4.44444444444444419772e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',3.88888888888888895056e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('trial_recall',0.5,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',4.1666666666666668517e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',4.1666666666666668517e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',0.5,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('trial_specificity',3.33333333333333314829e-01,1798153496407,0,0,'69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.5,1798153496407,0,0,'78f4c051f66540afafa06745a3909698');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.5,1798153496407,0,0,'78f4c051f66540afafa06745a3909698');
INSERT INTO "latest_metrics" VALUES('fold_f1',6.66666666666666629659e-01,1798153496407,0,0,'78f4c051f66540afafa06745a3909698');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',3.33333333333333314829e-01,1798153496407,0,0,'78f4c051f66540afafa06745a3909698');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',1.0,1798153496407,0,0,'78f4c051f66540afafa06745a3909698');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.5,1798153496407,0,0,'78f4c051f66540afafa06745a3909698');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153496407,0,0,'78f4c051f66540afafa06745a3909698');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153496407,0,0,'78f4c051f66540afafa06745a3909698');
INSERT INTO "latest_metrics" VALUES('fold_precision',0.5,1798153496407,0,0,'78f4c051f66540afafa06745a3909698');
INSERT INTO "latest_metrics" VALUES('fold_recall',1.0,1798153496407,0,0,'78f4c051f66540afafa06745a3909698');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.5,1798153496407,0,0,'78f4c051f66540afafa06745a3909698');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',7.77777777777777790113e-01,1798153496407,0,0,'78f4c051f66540afafa06745a3909698');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',1.0,1798153496407,0,0,'78f4c051f66540afafa06745a3909698');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.0,1798153496407,0,0,'78f4c051f66540afafa06745a3909698');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',3.33333333333333314829e-01,1798153496407,0,0,'68bbfe216cdb4344893b673d950c0353');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',3.33333333333333314829e-01,1798153496407,0,0,'68bbfe216cdb4344893b673d950c0353');
INSERT INTO "latest_metrics" VALUES('fold_f1',0.0,1798153496407,0,0,'68bbfe216cdb4344893b673d950c0353');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',0.25,1798153496407,0,0,'68bbfe216cdb4344893b673d950c0353');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',3.3333333333333337034e-01,1798153496407,0,0,'68bbfe216cdb4344893b673d950c0353');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.5,1798153496407,0,0,'68bbfe216cdb4344893b673d950c0353');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153496407,0,0,'68bbfe216cdb4344893b673d950c0353');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153496407,0,0,'68bbfe216cdb4344893b673d950c0353');
INSERT INTO "latest_metrics" VALUES('fold_precision',0.0,1798153496407,0,0,'68bbfe216cdb4344893b673d950c0353');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',0.2,1798153496407,0,0,'68bbfe216cdb4344893b673d950c0353');
INSERT INTO "latest_metrics" VALUES('fold_recall',0.0,1798153496407,0,0,'68bbfe216cdb4344893b673d950c0353');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',3.33333333333333314829e-01,1798153496407,0,0,'68bbfe216cdb4344893b673d950c0353');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',0.0,1798153496407,0,0,'68bbfe216cdb4344893b673d950c0353');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',0.0,1798153496407,0,0,'68bbfe216cdb4344893b673d950c0353');
INSERT INTO "latest_metrics" VALUES('fold_specificity',6.66666666666666629659e-01,1798153496407,0,0,'68bbfe216cdb4344893b673d950c0353');
INSERT INTO "latest_metrics" VALUES('accuracy',0.875,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('accuracy_high',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('accuracy_low',0.544533714512379,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',0.9,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',6.23512068815077591388e-01,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('blind_order',0.95,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('blind_stimulus',0.95,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('f1',8.88888888888888839545e-01,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('f1_high',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('f1_low',5.72719872313065536673e-01,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('f1_macro',0.873015873015873,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',5.27505241448600892262e-01,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',0.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',3.69416647552819332744e-01,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('folds_done',1.0,1798153498201,1,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',0.625,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.84615384615384636735e-01,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',0.875,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',0.9,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('pooled_f1',8.88888888888888839545e-01,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',0.873015873015873,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',0.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',0.625,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.84615384615384636735e-01,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('pooled_precision',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',0.875,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('pooled_recall',0.8,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',0.9,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',0.8,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('precision',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('precision_high',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('precision_low',6.30583352447180667255e-01,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('precision_macro',0.875,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',5.18055615697828431009e-01,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('recall',0.8,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('recall_high',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('recall_low',2.47024137630155182776e-01,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('recall_macro',0.9,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',6.23512068815077591388e-01,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('roc_auc',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',6.30583352447180667255e-01,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('sensitivity',0.8,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',2.47024137630155182776e-01,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('specificity',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('specificity_low',6.30583352447180667255e-01,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',0.875,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',0.9,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('trial_f1',8.88888888888888839545e-01,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',0.873015873015873,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',0.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',0.625,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.84615384615384636735e-01,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('trial_precision',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',0.875,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('trial_recall',0.8,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',0.9,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',0.8,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('trial_specificity',1.0,1798153498201,0,0,'863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.875,1798153498201,0,0,'9dabe5a3baab4b95a489399281830264');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.9,1798153498201,0,0,'9dabe5a3baab4b95a489399281830264');
INSERT INTO "latest_metrics" VALUES('fold_f1',8.88888888888888839545e-01,1798153498201,0,0,'9dabe5a3baab4b95a489399281830264');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',0.873015873015873,1798153498201,0,0,'9dabe5a3baab4b95a489399281830264');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.0,1798153498201,0,0,'9dabe5a3baab4b95a489399281830264');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.625,1798153498201,0,0,'9dabe5a3baab4b95a489399281830264');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153498201,0,0,'9dabe5a3baab4b95a489399281830264');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.84615384615384636735e-01,1798153498201,0,0,'9dabe5a3baab4b95a489399281830264');
INSERT INTO "latest_metrics" VALUES('fold_precision',1.0,1798153498201,0,0,'9dabe5a3baab4b95a489399281830264');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',0.875,1798153498201,0,0,'9dabe5a3baab4b95a489399281830264');
INSERT INTO "latest_metrics" VALUES('fold_recall',0.8,1798153498201,0,0,'9dabe5a3baab4b95a489399281830264');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.9,1798153498201,0,0,'9dabe5a3baab4b95a489399281830264');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',1.0,1798153498201,0,0,'9dabe5a3baab4b95a489399281830264');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',0.8,1798153498201,0,0,'9dabe5a3baab4b95a489399281830264');
INSERT INTO "latest_metrics" VALUES('fold_specificity',1.0,1798153498201,0,0,'9dabe5a3baab4b95a489399281830264');
INSERT INTO "latest_metrics" VALUES('accuracy',0.75,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('accuracy_high',9.95485412207808284534e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('accuracy_low',5.04514587792191715465e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('accuracy_sd',0.0625,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',0.75,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',9.95485412207808284534e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',5.04514587792191715465e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_sd',0.0625,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('blind_order',1.0,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('f1',7.47899159663865553682e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('f1_high',1.0,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('f1_low',4.90110606904938073125e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('f1_macro',7.48023653906006891212e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',9.94564876283135279599e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',5.01482431528878502824e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('f1_macro_sd',6.27688067489373668905e-02,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',0.25,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',7.40970824415616569069e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('folds_done',3.0,1798153499801,3,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',0.5,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.33333333333333314829e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',0.75,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',0.75,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('pooled_f1',0.75,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',0.75,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',0.25,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',0.5,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.33333333333333314829e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('pooled_precision',0.75,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',0.75,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('pooled_recall',0.75,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',0.75,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',8.42013888888888839545e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',0.75,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.75,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('precision',7.59259259259259189356e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('precision_high',1.0,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('precision_low',0.425939116013141,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('precision_macro',7.58201058201058208929e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',1.0,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',5.071620106242431536e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('recall',0.75,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('recall_high',1.0,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('recall_low',2.59029175584383375419e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('recall_macro',0.75,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',9.95485412207808284534e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',5.04514587792191715465e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('roc_auc',8.22916666666666629659e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',0.635424086092198,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('sensitivity',0.75,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',2.59029175584383375419e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('specificity',0.75,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('specificity_low',2.59029175584383375419e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',7.91666666666666629659e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',7.91666666666666629659e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('trial_f1',7.57936507936507908311e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',7.85449735449735508829e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',8.33333333333333287074e-02,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',0.5,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.33333333333333314829e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('trial_precision',9.16666666666666629659e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',8.27777777777777834522e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('trial_recall',6.66666666666666629659e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',7.91666666666666629659e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',9.5833333333333337034e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',6.66666666666666629659e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('trial_specificity',9.16666666666666629659e-01,1798153499801,0,0,'a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.8125,1798153499801,0,0,'25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.8125,1798153499801,0,0,'25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "latest_metrics" VALUES('fold_f1',8.23529411764705843168e-01,1798153499801,0,0,'25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',8.11764705882352943788e-01,1798153499801,0,0,'25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.25,1798153499801,0,0,'25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.5,1798153499801,0,0,'25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153499801,0,0,'25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153499801,0,0,'25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "latest_metrics" VALUES('fold_precision',7.77777777777777790113e-01,1798153499801,0,0,'25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',8.17460317460317442694e-01,1798153499801,0,0,'25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "latest_metrics" VALUES('fold_recall',0.875,1798153499801,0,0,'25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.8125,1798153499801,0,0,'25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',0.8125,1798153499801,0,0,'25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',0.875,1798153499801,0,0,'25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.75,1798153499801,0,0,'25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.75,1798153499801,0,0,'ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.75,1798153499801,0,0,'ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "latest_metrics" VALUES('fold_f1',7.14285714285714301574e-01,1798153499801,0,0,'ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',0.746031746031746,1798153499801,0,0,'ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.125,1798153499801,0,0,'ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.5,1798153499801,0,0,'ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153499801,0,0,'ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153499801,0,0,'ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "latest_metrics" VALUES('fold_precision',8.3333333333333337034e-01,1798153499801,0,0,'ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',7.66666666666666607454e-01,1798153499801,0,0,'ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "latest_metrics" VALUES('fold_recall',0.625,1798153499801,0,0,'ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.75,1798153499801,0,0,'ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',0.78125,1798153499801,0,0,'ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',0.625,1798153499801,0,0,'ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.875,1798153499801,0,0,'ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.6875,1798153499801,0,0,'da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.6875,1798153499801,0,0,'da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "latest_metrics" VALUES('fold_f1',7.05882352941176516303e-01,1798153499801,0,0,'da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',6.86274509803921572981e-01,1798153499801,0,0,'da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.375,1798153499801,0,0,'da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.5,1798153499801,0,0,'da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153499801,0,0,'da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153499801,0,0,'da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "latest_metrics" VALUES('fold_precision',6.66666666666666629659e-01,1798153499801,0,0,'da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',6.90476190476190465616e-01,1798153499801,0,0,'da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "latest_metrics" VALUES('fold_recall',0.75,1798153499801,0,0,'da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.6875,1798153499801,0,0,'da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',0.875,1798153499801,0,0,'da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',0.75,1798153499801,0,0,'da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.625,1798153499801,0,0,'da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "latest_metrics" VALUES('accuracy',7.0833333333333337034e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('accuracy_high',8.4093526271886243073e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('accuracy_low',5.7573140394780430995e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('accuracy_sd',4.81125224324688363641e-02,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',7.08333333333333259318e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',0.74988813266907,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',6.07414534946544293347e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('blind_order',3.33333333333333314829e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('blind_subject',1.0,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('f1',0.72,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('f1_high',1.0,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('f1_low',0.0,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('f1_macro',7.07826086956521716153e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',7.86872347099638269618e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',6.28779826813405162688e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',3.3333333333333337034e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',4.28315731815017142203e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',2.85842134092491484409e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('folds_done',2.0,1798153501634,2,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',0.5,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.33333333333333314829e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',7.0833333333333337034e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',7.08333333333333259318e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('pooled_f1',0.72,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',7.07826086956521716153e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',3.3333333333333337034e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',0.5,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.33333333333333314829e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('pooled_precision',6.92307692307692290611e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',7.09790209790209791762e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('pooled_recall',0.75,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',7.08333333333333259318e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',0.78125,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',0.75,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',6.66666666666666629659e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('precision',6.92307692307692290611e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('precision_high',1.0,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('precision_low',0.0,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('precision_macro',7.09790209790209791762e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',7.52976073969531589646e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',0.666604345610888,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('recall',0.75,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('recall_high',7.85618399430631386692e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('recall_low',6.43144801708105728899e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('recall_macro',7.08333333333333259318e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',0.74988813266907,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',6.07414534946544293347e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('roc_auc',0.78125,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',3.80005895627805567738e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('sensitivity',0.75,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',7.85618399430631386692e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',6.43144801708105728899e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('specificity',6.66666666666666629659e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('specificity_high',7.1415786590750851559e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('specificity_low',5.71684268184982857796e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',8.3333333333333337034e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',8.33333333333333259318e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('trial_f1',8.18181818181818232282e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',8.32167832167832188794e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',8.33333333333333703407e-02,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',0.5,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.33333333333333314829e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('trial_precision',0.9,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',8.42857142857142860314e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('trial_recall',0.75,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',8.33333333333333259318e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',0.875,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',0.75,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('trial_specificity',9.16666666666666629659e-01,1798153501634,0,0,'0d49a1ee61754378940153faad2b9b28');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',7.0833333333333337034e-01,1798153501634,0,0,'9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',7.0833333333333337034e-01,1798153501634,0,0,'9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "latest_metrics" VALUES('fold_f1',7.40740740740740699621e-01,1798153501634,0,0,'9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',7.03703703703703720151e-01,1798153501634,0,0,'9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',4.16666666666666629659e-01,1798153501634,0,0,'9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.5,1798153501634,0,0,'9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153501634,0,0,'9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153501634,0,0,'9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "latest_metrics" VALUES('fold_precision',6.66666666666666629659e-01,1798153501634,0,0,'9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',7.22222222222222209886e-01,1798153501634,0,0,'9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "latest_metrics" VALUES('fold_recall',8.3333333333333337034e-01,1798153501634,0,0,'9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',7.0833333333333337034e-01,1798153501634,0,0,'9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',0.875,1798153501634,0,0,'9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',8.3333333333333337034e-01,1798153501634,0,0,'9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "latest_metrics" VALUES('fold_specificity',5.8333333333333337034e-01,1798153501634,0,0,'9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',7.0833333333333337034e-01,1798153501634,0,0,'62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',7.08333333333333259318e-01,1798153501634,0,0,'62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "latest_metrics" VALUES('fold_f1',6.95652173913043458952e-01,1798153501634,0,0,'62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',7.07826086956521716153e-01,1798153501634,0,0,'62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.25,1798153501634,0,0,'62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.5,1798153501634,0,0,'62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153501634,0,0,'62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153501634,0,0,'62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "latest_metrics" VALUES('fold_precision',7.27272727272727292913e-01,1798153501634,0,0,'62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',7.09790209790209791762e-01,1798153501634,0,0,'62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "latest_metrics" VALUES('fold_recall',6.66666666666666629659e-01,1798153501634,0,0,'62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',7.08333333333333259318e-01,1798153501634,0,0,'62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',7.36111111111111160454e-01,1798153501634,0,0,'62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',6.66666666666666629659e-01,1798153501634,0,0,'62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.75,1798153501634,0,0,'62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "latest_metrics" VALUES('accuracy',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('accuracy_high',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('accuracy_low',4.78176249895018501412e-01,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('accuracy_sd',0.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',4.78176249895018501412e-01,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_sd',0.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('blind_order',0.75,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('blind_stimulus',0.75,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('blind_subject',0.5,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('f1',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('f1_high',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('f1_low',4.78176249895018501412e-01,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('f1_macro',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',4.78176249895018501412e-01,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('f1_macro_sd',0.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',0.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',5.21823750104981498587e-01,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('folds_done',1.0,1798153502424,1,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',6.66666666666666629659e-01,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.33333333333333314829e-01,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('pooled_f1',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',0.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',0.6,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',0.375,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('pooled_precision',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('pooled_recall',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('precision',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('precision_high',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('precision_low',4.78176249895018501412e-01,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('precision_macro',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',4.78176249895018501412e-01,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('recall',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('recall_high',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('recall_low',4.78176249895018501412e-01,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('recall_macro',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',4.78176249895018501412e-01,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('roc_auc',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',4.78176249895018501412e-01,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('sensitivity',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',4.78176249895018501412e-01,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('specificity',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('specificity_low',4.78176249895018501412e-01,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('trial_f1',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',0.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',6.66666666666666629659e-01,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.33333333333333314829e-01,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('trial_precision',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('trial_recall',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('trial_specificity',1.0,1798153502424,0,0,'eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',1.0,1798153502424,0,0,'db99468144bb498989f36f477fa39a18');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',1.0,1798153502424,0,0,'db99468144bb498989f36f477fa39a18');
INSERT INTO "latest_metrics" VALUES('fold_f1',1.0,1798153502424,0,0,'db99468144bb498989f36f477fa39a18');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',1.0,1798153502424,0,0,'db99468144bb498989f36f477fa39a18');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.0,1798153502424,0,0,'db99468144bb498989f36f477fa39a18');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.6,1798153502424,0,0,'db99468144bb498989f36f477fa39a18');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153502424,0,0,'db99468144bb498989f36f477fa39a18');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',0.375,1798153502424,0,0,'db99468144bb498989f36f477fa39a18');
INSERT INTO "latest_metrics" VALUES('fold_precision',1.0,1798153502424,0,0,'db99468144bb498989f36f477fa39a18');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',1.0,1798153502424,0,0,'db99468144bb498989f36f477fa39a18');
INSERT INTO "latest_metrics" VALUES('fold_recall',1.0,1798153502424,0,0,'db99468144bb498989f36f477fa39a18');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',1.0,1798153502424,0,0,'db99468144bb498989f36f477fa39a18');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',1.0,1798153502424,0,0,'db99468144bb498989f36f477fa39a18');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',1.0,1798153502424,0,0,'db99468144bb498989f36f477fa39a18');
INSERT INTO "latest_metrics" VALUES('fold_specificity',1.0,1798153502424,0,0,'db99468144bb498989f36f477fa39a18');
INSERT INTO "latest_metrics" VALUES('accuracy',9.16666666666666629659e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('accuracy_high',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('accuracy_low',5.1368631678314224942e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('accuracy_sd',1.4433756729740646052e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',0.875,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',0.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_sd',1.76776695296636893184e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('blind_order',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('blind_stimulus',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('blind_subject',0.5,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('f1',9.33333333333333237114e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('f1_high',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('f1_low',0.610949053425397,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('f1_macro',8.66666666666666696272e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',0.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('f1_macro_sd',1.88561808316412643504e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',0.25,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('folds_done',1.0,1798153503114,1,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',6.66666666666666629659e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.33333333333333314829e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',0.9,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',0.875,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('pooled_f1',9.23076923076923128164e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',8.90109890109890056208e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',0.25,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',0.6,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',0.375,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('pooled_precision',8.57142857142857095276e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',9.28571428571428603149e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('pooled_recall',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',0.875,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',9.5833333333333337034e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.75,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('precision',8.88888888888888839545e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('precision_high',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('precision_low',3.51581755708995080667e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('precision_macro',9.16666666666666629659e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',0.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('recall',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('recall_high',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('recall_low',4.78176249895018501412e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('recall_macro',0.875,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',0.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('roc_auc',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',4.78176249895018501412e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('sensitivity',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',4.78176249895018501412e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('specificity',0.75,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('specificity_low',0.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('trial_f1',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',0.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',6.66666666666666629659e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.33333333333333314829e-01,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('trial_precision',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('trial_recall',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('trial_specificity',1.0,1798153503114,0,0,'eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.9,1798153503114,0,0,'476de06157db473cb4b61f488721cad5');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.875,1798153503114,0,0,'476de06157db473cb4b61f488721cad5');
INSERT INTO "latest_metrics" VALUES('fold_f1',9.23076923076923128164e-01,1798153503114,0,0,'476de06157db473cb4b61f488721cad5');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',8.90109890109890056208e-01,1798153503114,0,0,'476de06157db473cb4b61f488721cad5');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.25,1798153503114,0,0,'476de06157db473cb4b61f488721cad5');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.6,1798153503114,0,0,'476de06157db473cb4b61f488721cad5');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153503114,0,0,'476de06157db473cb4b61f488721cad5');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',0.375,1798153503114,0,0,'476de06157db473cb4b61f488721cad5');
INSERT INTO "latest_metrics" VALUES('fold_precision',8.57142857142857095276e-01,1798153503114,0,0,'476de06157db473cb4b61f488721cad5');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',9.28571428571428603149e-01,1798153503114,0,0,'476de06157db473cb4b61f488721cad5');
INSERT INTO "latest_metrics" VALUES('fold_recall',1.0,1798153503114,0,0,'476de06157db473cb4b61f488721cad5');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.875,1798153503114,0,0,'476de06157db473cb4b61f488721cad5');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',9.5833333333333337034e-01,1798153503114,0,0,'476de06157db473cb4b61f488721cad5');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',1.0,1798153503114,0,0,'476de06157db473cb4b61f488721cad5');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.75,1798153503114,0,0,'476de06157db473cb4b61f488721cad5');
INSERT INTO "latest_metrics" VALUES('accuracy',0.625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('accuracy_high',8.70485412207808284534e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('accuracy_low',3.79514587792191715465e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('accuracy_sd',0.0625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',0.625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',8.70485412207808284534e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',3.79514587792191715465e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_sd',0.0625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('blind_order',1.0,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('blind_stimulus',1.0,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('f1',6.2222222222222223209e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('f1_high',9.24581835705734267349e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('f1_low',3.19862608738710196831e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('f1_macro',6.22035480859010281307e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',0.868693056644322,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',3.75377905073698614479e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('f1_macro_sd',6.2798430048877543208e-02,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',0.375,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',8.65970824415616569069e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('folds_done',3.0,1798153503880,3,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',0.5,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.33333333333333314829e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',0.625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',0.625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('pooled_f1',0.625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',0.625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',0.375,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',0.5,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.33333333333333314829e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('pooled_precision',0.625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',0.625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('pooled_recall',0.625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',0.625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',7.17013888888888839545e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',0.625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('precision',6.2857142857142855874e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('precision_high',9.25482674833082663568e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('precision_low',3.31660182309774509423e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('precision_macro',0.629100529100529,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',8.78897826041329155444e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',3.79303232159728942463e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('recall',0.625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('recall_high',1.0,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('recall_low',1.34029175584383375419e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('recall_macro',0.625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',8.70485412207808284534e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',3.79514587792191715465e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('roc_auc',7.0833333333333337034e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',1.18614557362043848698e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('sensitivity',0.625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',1.34029175584383375419e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('specificity',0.625,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('specificity_low',1.34029175584383375419e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',8.3333333333333337034e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',8.3333333333333337034e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('trial_f1',8.38095238095238115327e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',8.26455026455026442455e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',1.66666666666666657414e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',0.5,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.33333333333333314829e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('trial_precision',8.88888888888888839545e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',8.77777777777777767909e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('trial_recall',8.3333333333333337034e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',8.3333333333333337034e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',8.54166666666666629659e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',8.3333333333333337034e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('trial_specificity',8.3333333333333337034e-01,1798153503880,0,0,'2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.6875,1798153503880,0,0,'fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.6875,1798153503880,0,0,'fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "latest_metrics" VALUES('fold_f1',6.66666666666666629659e-01,1798153503880,0,0,'fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',6.86274509803921572981e-01,1798153503880,0,0,'fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.25,1798153503880,0,0,'fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.5,1798153503880,0,0,'fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153503880,0,0,'fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153503880,0,0,'fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "latest_metrics" VALUES('fold_precision',7.14285714285714301574e-01,1798153503880,0,0,'fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',6.90476190476190465616e-01,1798153503880,0,0,'fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "latest_metrics" VALUES('fold_recall',0.625,1798153503880,0,0,'fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.6875,1798153503880,0,0,'fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',0.84375,1798153503880,0,0,'fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',0.625,1798153503880,0,0,'fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.75,1798153503880,0,0,'fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.5625,1798153503880,0,0,'83bf87bffeb642bfa1384a323c795053');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.5625,1798153503880,0,0,'83bf87bffeb642bfa1384a323c795053');
INSERT INTO "latest_metrics" VALUES('fold_f1',5.33333333333333325931e-01,1798153503880,0,0,'83bf87bffeb642bfa1384a323c795053');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',5.60784313725490202173e-01,1798153503880,0,0,'83bf87bffeb642bfa1384a323c795053');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.375,1798153503880,0,0,'83bf87bffeb642bfa1384a323c795053');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.5,1798153503880,0,0,'83bf87bffeb642bfa1384a323c795053');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153503880,0,0,'83bf87bffeb642bfa1384a323c795053');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153503880,0,0,'83bf87bffeb642bfa1384a323c795053');
INSERT INTO "latest_metrics" VALUES('fold_precision',5.7142857142857139685e-01,1798153503880,0,0,'83bf87bffeb642bfa1384a323c795053');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',5.63492063492063488538e-01,1798153503880,0,0,'83bf87bffeb642bfa1384a323c795053');
INSERT INTO "latest_metrics" VALUES('fold_recall',0.5,1798153503880,0,0,'83bf87bffeb642bfa1384a323c795053');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.5625,1798153503880,0,0,'83bf87bffeb642bfa1384a323c795053');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',0.546875,1798153503880,0,0,'83bf87bffeb642bfa1384a323c795053');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',0.5,1798153503880,0,0,'83bf87bffeb642bfa1384a323c795053');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.625,1798153503880,0,0,'83bf87bffeb642bfa1384a323c795053');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.625,1798153503880,0,0,'758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.625,1798153503880,0,0,'758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "latest_metrics" VALUES('fold_f1',6.66666666666666629659e-01,1798153503880,0,0,'758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',6.19047619047619068766e-01,1798153503880,0,0,'758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.5,1798153503880,0,0,'758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.5,1798153503880,0,0,'758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153503880,0,0,'758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153503880,0,0,'758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "latest_metrics" VALUES('fold_precision',0.6,1798153503880,0,0,'758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',6.33333333333333303727e-01,1798153503880,0,0,'758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "latest_metrics" VALUES('fold_recall',0.75,1798153503880,0,0,'758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.625,1798153503880,0,0,'758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',0.734375,1798153503880,0,0,'758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',0.75,1798153503880,0,0,'758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.5,1798153503880,0,0,'758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "latest_metrics" VALUES('accuracy',7.29166666666666629659e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('accuracy_high',1.0,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('accuracy_low',3.18391003684701245912e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('accuracy_sd',9.54703269782466723558e-02,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',6.70833333333333281522e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',7.00540732288700285224e-02,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_sd',1.39629967334300331138e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('blind_order',5.86111111111111138249e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('blind_stimulus',7.38888888888888928363e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('blind_subject',0.5,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('f1',7.94444444444444397568e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('f1_high',9.74912865232054226538e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('f1_low',6.13976023656834568598e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('f1_macro',6.59477124183006524482e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',1.0,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',0.0,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('f1_macro_sd',1.56006650817587827484e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',5.41666666666666629659e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',1.0,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('folds_done',2.0,1798153504979,2,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',7.29166666666666629659e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',6.9642857142857139685e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('pooled_f1',7.93650793650793606737e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',6.99855699855699842082e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',0.5,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('pooled_precision',7.14285714285714301574e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',7.41758241758241787522e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('pooled_recall',8.92857142857142904723e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',6.9642857142857139685e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',7.8482142857142855874e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',8.92857142857142904723e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.5,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('precision',7.38095238095238137532e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('precision_high',1.0,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('precision_low',2.68637337543191245803e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('precision_macro',7.48677248677248718955e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',1.0,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',8.27175547980479874965e-02,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('recall',8.83333333333333303727e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('recall_high',1.0,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('recall_low',3.41928070966201258507e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('recall_macro',6.70833333333333281522e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',7.00540732288700285224e-02,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('roc_auc',7.92534722222222209886e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',9.62970875082401200906e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',6.22098569362043218866e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('sensitivity',8.83333333333333303727e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',3.41928070966201258507e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('specificity',4.58333333333333314829e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('specificity_low',0.0,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',0.75,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',6.9444444444444430875e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('trial_f1',7.77777777777777790113e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',0.688888888888889,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',4.44444444444444475283e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('trial_precision',8.09523809523809645405e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',8.49206349206349186964e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('trial_recall',8.3333333333333337034e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',6.9444444444444430875e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',9.01388888888888906159e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',8.3333333333333337034e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('trial_specificity',5.55555555555555469204e-01,1798153504979,0,0,'9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',7.91666666666666629659e-01,1798153504979,0,0,'5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',7.64285714285714234961e-01,1798153504979,0,0,'5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "latest_metrics" VALUES('fold_f1',8.38709677419354870941e-01,1798153504979,0,0,'5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',7.72296015180265693622e-01,1798153504979,0,0,'5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.4,1798153504979,0,0,'5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153504979,0,0,'5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153504979,0,0,'5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153504979,0,0,'5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "latest_metrics" VALUES('fold_precision',7.64705882352941124224e-01,1798153504979,0,0,'5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',8.10924369747899165261e-01,1798153504979,0,0,'5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "latest_metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153504979,0,0,'5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',7.64285714285714234961e-01,1798153504979,0,0,'5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',8.7857142857142855874e-01,1798153504979,0,0,'5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153504979,0,0,'5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.6,1798153504979,0,0,'5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',6.66666666666666629659e-01,1798153504979,0,0,'1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',6.2857142857142855874e-01,1798153504979,0,0,'1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "latest_metrics" VALUES('fold_f1',0.75,1798153504979,0,0,'1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',0.625,1798153504979,0,0,'1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.6,1798153504979,0,0,'1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153504979,0,0,'1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153504979,0,0,'1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153504979,0,0,'1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "latest_metrics" VALUES('fold_precision',6.66666666666666629659e-01,1798153504979,0,0,'1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',6.66666666666666629659e-01,1798153504979,0,0,'1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "latest_metrics" VALUES('fold_recall',8.57142857142857095276e-01,1798153504979,0,0,'1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',6.2857142857142855874e-01,1798153504979,0,0,'1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',6.78571428571428603149e-01,1798153504979,0,0,'1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',8.57142857142857095276e-01,1798153504979,0,0,'1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.4,1798153504979,0,0,'1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "latest_metrics" VALUES('accuracy',6.04166666666666629659e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('accuracy_high',1.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('accuracy_low',4.43737982257389473872e-02,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('accuracy_sd',1.30104124966633316606e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',5.66666666666666762885e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',0.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_sd',1.58989866902824267258e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('blind_order',3.38888888888888850647e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('blind_stimulus',0.425,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('blind_subject',0.5,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('f1',6.9855072463768108637e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('f1_high',1.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('f1_low',2.68149913691528740677e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('f1_macro',5.52979066022544318848e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',1.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',0.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('f1_macro_sd',1.56239183542780130098e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',6.66666666666666629659e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',1.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('folds_done',2.0,1798153505958,2,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',6.04166666666666629659e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',5.6785714285714283811e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('pooled_f1',6.98412698412698373928e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',5.61327561327561341819e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',0.65,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('pooled_precision',6.2857142857142855874e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',5.83516483516483441817e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('pooled_recall',7.85714285714285698425e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',5.6785714285714283811e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',5.29464285714285720629e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',7.85714285714285698425e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.35,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('precision',6.27350427350427342076e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('precision_high',7.77543000098553482857e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('precision_low',4.77157854602301145785e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('precision_macro',5.91452991452991461152e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',1.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',0.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('recall',7.99999999999999933386e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('recall_high',1.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('recall_low',0.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('recall_macro',5.66666666666666762885e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',0.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('roc_auc',5.3888888888888886175e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',0.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('sensitivity',7.99999999999999933386e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',0.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('specificity',3.33333333333333314829e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('specificity_low',0.0,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',0.625,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',5.80555555555555602431e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('trial_f1',7.18518518518518445326e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',5.57671957671957652102e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',0.638888888888889,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('trial_precision',6.57142857142857139685e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',5.50793650793650724217e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('trial_recall',7.99999999999999933386e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',5.80555555555555602431e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',5.11805555555555513613e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',7.99999999999999933386e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('trial_specificity',3.61111111111111104943e-01,1798153505958,0,0,'9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',5.8333333333333337034e-01,1798153505958,0,0,'eb9034949924453c9364e37ad4bf917f');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',5.57142857142857161889e-01,1798153505958,0,0,'eb9034949924453c9364e37ad4bf917f');
INSERT INTO "latest_metrics" VALUES('fold_f1',6.66666666666666629659e-01,1798153505958,0,0,'eb9034949924453c9364e37ad4bf917f');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',5.55555555555555580227e-01,1798153505958,0,0,'eb9034949924453c9364e37ad4bf917f');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.6,1798153505958,0,0,'eb9034949924453c9364e37ad4bf917f');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153505958,0,0,'eb9034949924453c9364e37ad4bf917f');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153505958,0,0,'eb9034949924453c9364e37ad4bf917f');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153505958,0,0,'eb9034949924453c9364e37ad4bf917f');
INSERT INTO "latest_metrics" VALUES('fold_precision',0.625,1798153505958,0,0,'eb9034949924453c9364e37ad4bf917f');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',0.5625,1798153505958,0,0,'eb9034949924453c9364e37ad4bf917f');
INSERT INTO "latest_metrics" VALUES('fold_recall',7.14285714285714301574e-01,1798153505958,0,0,'eb9034949924453c9364e37ad4bf917f');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',5.57142857142857161889e-01,1798153505958,0,0,'eb9034949924453c9364e37ad4bf917f');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',5.42857142857142815906e-01,1798153505958,0,0,'eb9034949924453c9364e37ad4bf917f');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',7.14285714285714301574e-01,1798153505958,0,0,'eb9034949924453c9364e37ad4bf917f');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.4,1798153505958,0,0,'eb9034949924453c9364e37ad4bf917f');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.625,1798153505958,0,0,'03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',5.78571428571428514331e-01,1798153505958,0,0,'03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "latest_metrics" VALUES('fold_f1',7.27272727272727292913e-01,1798153505958,0,0,'03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',5.63636363636363713069e-01,1798153505958,0,0,'03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.7,1798153505958,0,0,'03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153505958,0,0,'03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153505958,0,0,'03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153505958,0,0,'03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "latest_metrics" VALUES('fold_precision',0.631578947368421,1798153505958,0,0,'03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',6.15789473684210442172e-01,1798153505958,0,0,'03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "latest_metrics" VALUES('fold_recall',8.57142857142857095276e-01,1798153505958,0,0,'03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',5.78571428571428514331e-01,1798153505958,0,0,'03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',5.0357142857142855874e-01,1798153505958,0,0,'03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',8.57142857142857095276e-01,1798153505958,0,0,'03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.3,1798153505958,0,0,'03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "latest_metrics" VALUES('accuracy',7.7083333333333337034e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('accuracy_high',1.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('accuracy_low',9.40767553754939811483e-02,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('accuracy_sd',1.57288217401473945367e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',7.12499999999999911182e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',0.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_sd',2.05944639270956630916e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('blind_order',5.86111111111111138249e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('blind_stimulus',7.38888888888888928363e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('blind_subject',0.5,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('f1',8.38888888888888906159e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('f1_high',1.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('f1_low',4.43936164728420901148e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('f1_macro',7.013071895424837221e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',1.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',0.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('f1_macro_sd',2.20676089984883222472e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',0.5,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',1.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('folds_done',2.0,1798153506651,2,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',7.7083333333333337034e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',7.39285714285714323779e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('pooled_f1',8.25396825396825351006e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',0.746031746031746,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',4.49999999999999955591e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('pooled_precision',7.42857142857142882519e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',7.94505494505494569423e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('pooled_recall',9.28571428571428603149e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',7.39285714285714323779e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',8.07142857142857161889e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',9.28571428571428603149e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.55,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('precision',7.85714285714285698425e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('precision_high',1.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('precision_low',0.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('precision_macro',0.791005291005291,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',1.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',0.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('recall',9.24999999999999933386e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('recall_high',1.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('recall_low',6.40406272478585503193e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('recall_macro',7.12499999999999911182e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',0.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('roc_auc',8.01215277777777679091e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',0.24980885901852,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('sensitivity',9.24999999999999933386e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',6.40406272478585503193e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('specificity',0.5,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('specificity_low',0.0,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',0.75,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',7.02777777777777834522e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('trial_f1',8.0591630591630591951e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',7.01106301106301121883e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',4.44444444444444475283e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('trial_precision',7.93650793650793606737e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',7.80158730158730162607e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('trial_recall',0.85,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',7.02777777777777834522e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',8.66666666666666696272e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',0.85,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('trial_specificity',5.55555555555555469204e-01,1798153506651,0,0,'36d164787ba84f17b7f134bd469c866c');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',7.91666666666666629659e-01,1798153506651,0,0,'81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',7.64285714285714234961e-01,1798153506651,0,0,'81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "latest_metrics" VALUES('fold_f1',8.38709677419354870941e-01,1798153506651,0,0,'81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',7.72296015180265693622e-01,1798153506651,0,0,'81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.4,1798153506651,0,0,'81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153506651,0,0,'81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153506651,0,0,'81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153506651,0,0,'81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "latest_metrics" VALUES('fold_precision',7.64705882352941124224e-01,1798153506651,0,0,'81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',8.10924369747899165261e-01,1798153506651,0,0,'81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "latest_metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153506651,0,0,'81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',7.64285714285714234961e-01,1798153506651,0,0,'81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',8.64285714285714323779e-01,1798153506651,0,0,'81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153506651,0,0,'81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.6,1798153506651,0,0,'81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.75,1798153506651,0,0,'5238164659d54943ba10d190b30f98e3');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',7.14285714285714301574e-01,1798153506651,0,0,'5238164659d54943ba10d190b30f98e3');
INSERT INTO "latest_metrics" VALUES('fold_f1',0.8125,1798153506651,0,0,'5238164659d54943ba10d190b30f98e3');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',0.71875,1798153506651,0,0,'5238164659d54943ba10d190b30f98e3');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.5,1798153506651,0,0,'5238164659d54943ba10d190b30f98e3');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153506651,0,0,'5238164659d54943ba10d190b30f98e3');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153506651,0,0,'5238164659d54943ba10d190b30f98e3');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153506651,0,0,'5238164659d54943ba10d190b30f98e3');
INSERT INTO "latest_metrics" VALUES('fold_precision',7.22222222222222209886e-01,1798153506651,0,0,'5238164659d54943ba10d190b30f98e3');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',7.77777777777777790113e-01,1798153506651,0,0,'5238164659d54943ba10d190b30f98e3');
INSERT INTO "latest_metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153506651,0,0,'5238164659d54943ba10d190b30f98e3');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',7.14285714285714301574e-01,1798153506651,0,0,'5238164659d54943ba10d190b30f98e3');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',7.42857142857142882519e-01,1798153506651,0,0,'5238164659d54943ba10d190b30f98e3');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153506651,0,0,'5238164659d54943ba10d190b30f98e3');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.5,1798153506651,0,0,'5238164659d54943ba10d190b30f98e3');
INSERT INTO "latest_metrics" VALUES('accuracy',8.9583333333333337034e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('accuracy_high',1.0,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('accuracy_low',3.36040464892405688068e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('accuracy_sd',1.30104124966633316606e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',8.79166666666666762885e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',1.98149249691834450359e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_sd',1.58278499276854861532e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('blind_order',9.5833333333333337034e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('blind_stimulus',9.5833333333333337034e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('blind_subject',0.5,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('blind_time',7.38888888888888928363e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('f1',9.19786096256684504446e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('f1_high',1.0,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('f1_low',5.20597674309535518588e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('f1_macro',8.82115270350564473211e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',1.0,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',2.23411471009260620412e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('f1_macro_sd',1.53092485197580785438e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',2.08333333333333342585e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',1.0,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('folds_done',2.0,1798153507429,2,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',8.9583333333333337034e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',8.8214285714285711748e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('pooled_f1',9.15254237288135596983e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',8.90059551076500254929e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',1.99999999999999955591e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('pooled_precision',8.70967741935483874549e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',9.06072106261859522291e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('pooled_recall',9.64285714285714301574e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',8.8214285714285711748e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',9.25892857142857184093e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',9.64285714285714301574e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.8,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('precision',8.79629629629629650189e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('precision_high',1.0,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('precision_low',3.4069252523959003831e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('precision_macro',8.98148148148148250946e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',1.0,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',3.33327495242030091837e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('recall',9.66666666666666674068e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('recall_high',1.0,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('recall_low',7.18252895491472642675e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('recall_macro',8.79166666666666762885e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',1.98149249691834450359e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('roc_auc',9.20833333333333392545e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',5.39263392619213743905e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('sensitivity',9.66666666666666674068e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',7.18252895491472642675e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('specificity',7.91666666666666629659e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('specificity_low',0.0,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',9.5833333333333337034e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',9.66666666666666674068e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('trial_f1',9.62962962962962909507e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',9.57671957671957674307e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',0.0,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('trial_precision',1.0,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',9.5833333333333337034e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('trial_recall',9.33333333333333237114e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',9.66666666666666674068e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',9.66666666666666674068e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',9.33333333333333237114e-01,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('trial_specificity',1.0,1798153507429,0,0,'f79ea81569d249199b59937c521a968b');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.875,1798153507429,0,0,'03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.85,1798153507429,0,0,'03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "latest_metrics" VALUES('fold_f1',9.03225806451612878156e-01,1798153507429,0,0,'03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',8.63377609108159305151e-01,1798153507429,0,0,'03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',3.00000000000000044408e-01,1798153507429,0,0,'03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153507429,0,0,'03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153507429,0,0,'03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153507429,0,0,'03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "latest_metrics" VALUES('fold_precision',8.23529411764705843168e-01,1798153507429,0,0,'03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',9.11764705882352921584e-01,1798153507429,0,0,'03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "latest_metrics" VALUES('fold_recall',1.0,1798153507429,0,0,'03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.85,1798153507429,0,0,'03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',0.925,1798153507429,0,0,'03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',1.0,1798153507429,0,0,'03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.7,1798153507429,0,0,'03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',9.16666666666666629659e-01,1798153507429,0,0,'1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',9.14285714285714368187e-01,1798153507429,0,0,'1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "latest_metrics" VALUES('fold_f1',9.28571428571428603149e-01,1798153507429,0,0,'1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',9.14285714285714368187e-01,1798153507429,0,0,'1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',9.99999999999999777955e-02,1798153507429,0,0,'1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153507429,0,0,'1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153507429,0,0,'1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153507429,0,0,'1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "latest_metrics" VALUES('fold_precision',9.28571428571428603149e-01,1798153507429,0,0,'1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',9.14285714285714368187e-01,1798153507429,0,0,'1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "latest_metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153507429,0,0,'1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',9.14285714285714368187e-01,1798153507429,0,0,'1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',9.32142857142857161889e-01,1798153507429,0,0,'1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153507429,0,0,'1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.9,1798153507429,0,0,'1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "latest_metrics" VALUES('folds_done',1.0,1798153535964,1,0,'62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "latest_metrics" VALUES('search_best',0.85,1798153535964,5,0,'15fa15db7b3c4858bb6b8620c5623ddc');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',0.8,1798153535964,0,0,'541151ac13a545efb397ea4fa5b1e143');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',0.85,1798153535964,0,0,'37c57f527eec42a5b43eeab862b29b8a');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',0.85,1798153535964,0,0,'4a1521f71ebc47339b8e03971905b297');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',0.85,1798153535964,0,0,'fe7a169aa7ec43f3be6d57a21b33ecd0');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',0.8,1798153535964,0,0,'3cbf82d81e7443d093aedb52ae81ced8');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',0.85,1798153535964,0,0,'0987a51e697c40298b3dccf5bafb856f');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',1.0,1798153535986,0,0,'9949e90ce8394b41939493eece492eab');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',1.0,1798153535998,0,0,'60b6f957469547a7b731cdb416f84778');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',0.5,1798153536009,0,0,'f1fda8e3baa74c05a9ddc273f4226571');
CREATE TABLE logged_model_metrics (
	model_id VARCHAR(36) NOT NULL, 
	metric_name VARCHAR(500) NOT NULL, 
	metric_timestamp_ms BIGINT NOT NULL, 
	metric_step BIGINT NOT NULL, 
	metric_value FLOAT, 
	experiment_id INTEGER NOT NULL, 
	run_id VARCHAR(32) NOT NULL, 
	dataset_uuid VARCHAR(36), 
	dataset_name VARCHAR(500), 
	dataset_digest VARCHAR(36), 
	CONSTRAINT logged_model_metrics_pk PRIMARY KEY (model_id, metric_name, metric_timestamp_ms, metric_step, run_id), 
	CONSTRAINT fk_logged_model_metrics_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_metrics_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE, 
	CONSTRAINT fk_logged_model_metrics_run_id FOREIGN KEY(run_id) REFERENCES runs (run_uuid) ON DELETE CASCADE
);
CREATE TABLE logged_model_params (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	param_key VARCHAR(255) NOT NULL, 
	param_value TEXT NOT NULL, 
	CONSTRAINT logged_model_params_pk PRIMARY KEY (model_id, param_key), 
	CONSTRAINT fk_logged_model_params_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_params_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_model_tags (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	tag_key VARCHAR(255) NOT NULL, 
	tag_value TEXT NOT NULL, 
	CONSTRAINT logged_model_tags_pk PRIMARY KEY (model_id, tag_key), 
	CONSTRAINT fk_logged_model_tags_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_tags_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_models (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	artifact_location VARCHAR(1000) NOT NULL, 
	creation_timestamp_ms BIGINT NOT NULL, 
	last_updated_timestamp_ms BIGINT NOT NULL, 
	status INTEGER NOT NULL, 
	lifecycle_stage VARCHAR(32), 
	model_type VARCHAR(500), 
	source_run_id VARCHAR(32), 
	status_message VARCHAR(1000), 
	CONSTRAINT logged_models_pk PRIMARY KEY (model_id), 
	CONSTRAINT logged_models_lifecycle_stage_check CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT fk_logged_models_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
INSERT INTO "logged_models" VALUES('m-08e8a680f8474b519767ababae995903',1,'model','file:///study/runs/artifacts/models/m-08e8a680f8474b519767ababae995903/artifacts',1798153510800,1798153510823,2,'active',NULL,'58693a67c51c433dbf4f2c176a5b8cb7',NULL);
CREATE TABLE mcp_access_endpoints (
	id VARCHAR(36) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	server_name VARCHAR(256) NOT NULL, 
	server_version VARCHAR(128), 
	server_alias VARCHAR(256), 
	url VARCHAR(2048) NOT NULL, 
	transport_type VARCHAR(32) DEFAULT 'streamable-http' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_access_endpoints_pk PRIMARY KEY (id), 
	CONSTRAINT mcp_access_endpoints_server_fkey FOREIGN KEY(workspace, server_name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	CONSTRAINT mcp_server_aliases_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT mcp_server_aliases_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_tags_pk PRIMARY KEY (workspace, name, "key"), 
	CONSTRAINT mcp_server_tags_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_version_tags_pk PRIMARY KEY (workspace, name, version, "key"), 
	CONSTRAINT mcp_server_version_tags_version_fkey FOREIGN KEY(workspace, name, version) REFERENCES mcp_server_versions (workspace, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	version_major INTEGER NOT NULL, 
	version_minor INTEGER NOT NULL, 
	version_patch INTEGER NOT NULL, 
	version_prerelease_sort_key VARCHAR(512) NOT NULL, 
	server_json JSON NOT NULL, 
	status VARCHAR(20) DEFAULT 'draft' NOT NULL, 
	tools JSON, 
	source VARCHAR(512), 
	connect_options JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_server_versions_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT mcp_server_versions_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_servers (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	display_name VARCHAR(256), 
	description TEXT, 
	icons JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_servers_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE "metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	step BIGINT DEFAULT '0' NOT NULL, 
	is_nan BOOLEAN DEFAULT '0' NOT NULL, 
	CONSTRAINT metric_pk PRIMARY KEY ("key", timestamp, step, run_uuid, value, is_nan), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "metrics" VALUES('accuracy',0.625,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',1.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',1.9980679353930225206e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('accuracy_sd',1.08253175473054824573e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',6.11111111111111160454e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',1.11130896245861643389e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_sd',1.27293769304328896474e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('blind_order',9.24999999999999933386e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('blind_stimulus',9.24999999999999933386e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('f1',7.11111111111111138249e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('f1_high',1.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('f1_low',4.0875149762759910299e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('f1_macro',5.20821661998132623416e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',1.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',0.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('f1_macro_sd',1.77499409364162613611e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',6.11111111111111160454e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',1.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153488494,'1354593f6c6a4eb79460094916810682',1,0);
INSERT INTO "metrics" VALUES('folds_done',2.0,1798153488504,'1354593f6c6a4eb79460094916810682',2,0);
INSERT INTO "metrics" VALUES('folds_done',3.0,1798153488606,'1354593f6c6a4eb79460094916810682',3,0);
INSERT INTO "metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',0.625,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',5.85714285714285631812e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',0.71875,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',0.578125,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',0.65,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',6.38888888888888839545e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',6.11111111111111160454e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',8.2142857142857139685e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',5.85714285714285631812e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',7.41071428571428603149e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',8.2142857142857139685e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.35,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('precision',7.22222222222222209886e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('precision_high',1.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('precision_low',0.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('precision_macro',0.803030303030303,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',1.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',1.94234130558267104049e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('recall',8.3333333333333337034e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('recall_high',1.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('recall_low',0.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('recall_macro',6.11111111111111160454e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',1.11130896245861643389e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('roc_auc',9.67013888888888839545e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',7.93028137487217898993e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('sensitivity',8.3333333333333337034e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',0.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('specificity',3.88888888888888895056e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('specificity_low',0.0,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',0.625,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',0.6,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('trial_f1',7.28632478632478597369e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',4.89316239316239298684e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',6.66666666666666629659e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('trial_precision',7.0833333333333337034e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',0.8,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('trial_recall',8.66666666666666696272e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',0.6,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',9.77777777777777856726e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',8.66666666666666696272e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',3.33333333333333314829e-01,1798153488606,'1354593f6c6a4eb79460094916810682',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.6875,1798153488606,'f7eedd9499d84d8a82ef5852f4a774e2',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.75,1798153488606,'f7eedd9499d84d8a82ef5852f4a774e2',0,0);
INSERT INTO "metrics" VALUES('fold_f1',6.66666666666666629659e-01,1798153488606,'f7eedd9499d84d8a82ef5852f4a774e2',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',6.86274509803921572981e-01,1798153488606,'f7eedd9499d84d8a82ef5852f4a774e2',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.0,1798153488606,'f7eedd9499d84d8a82ef5852f4a774e2',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.625,1798153488606,'f7eedd9499d84d8a82ef5852f4a774e2',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153488606,'f7eedd9499d84d8a82ef5852f4a774e2',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.84615384615384636735e-01,1798153488606,'f7eedd9499d84d8a82ef5852f4a774e2',0,0);
INSERT INTO "metrics" VALUES('fold_precision',1.0,1798153488606,'f7eedd9499d84d8a82ef5852f4a774e2',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',7.72727272727272707086e-01,1798153488606,'f7eedd9499d84d8a82ef5852f4a774e2',0,0);
INSERT INTO "metrics" VALUES('fold_recall',0.5,1798153488606,'f7eedd9499d84d8a82ef5852f4a774e2',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.75,1798153488606,'f7eedd9499d84d8a82ef5852f4a774e2',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',1.0,1798153488606,'f7eedd9499d84d8a82ef5852f4a774e2',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',0.5,1798153488606,'f7eedd9499d84d8a82ef5852f4a774e2',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',1.0,1798153488606,'f7eedd9499d84d8a82ef5852f4a774e2',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.5,1798153488606,'d3c3651bf4a44a18aa5734136c1dbdcd',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.5,1798153488606,'d3c3651bf4a44a18aa5734136c1dbdcd',0,0);
INSERT INTO "metrics" VALUES('fold_f1',6.66666666666666629659e-01,1798153488606,'d3c3651bf4a44a18aa5734136c1dbdcd',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',3.33333333333333314829e-01,1798153488606,'d3c3651bf4a44a18aa5734136c1dbdcd',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',1.0,1798153488606,'d3c3651bf4a44a18aa5734136c1dbdcd',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.5,1798153488606,'d3c3651bf4a44a18aa5734136c1dbdcd',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153488606,'d3c3651bf4a44a18aa5734136c1dbdcd',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153488606,'d3c3651bf4a44a18aa5734136c1dbdcd',0,0);
INSERT INTO "metrics" VALUES('fold_precision',0.5,1798153488606,'d3c3651bf4a44a18aa5734136c1dbdcd',0,0);
INSERT INTO "metrics" VALUES('fold_recall',1.0,1798153488606,'d3c3651bf4a44a18aa5734136c1dbdcd',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.5,1798153488606,'d3c3651bf4a44a18aa5734136c1dbdcd',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',0.984375,1798153488606,'d3c3651bf4a44a18aa5734136c1dbdcd',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',1.0,1798153488606,'d3c3651bf4a44a18aa5734136c1dbdcd',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.0,1798153488606,'d3c3651bf4a44a18aa5734136c1dbdcd',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.6875,1798153488606,'6fe3a9ecaea34bd894fb086597cc93fa',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',5.8333333333333337034e-01,1798153488606,'6fe3a9ecaea34bd894fb086597cc93fa',0,0);
INSERT INTO "metrics" VALUES('fold_f1',0.8,1798153488606,'6fe3a9ecaea34bd894fb086597cc93fa',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',5.42857142857142926928e-01,1798153488606,'6fe3a9ecaea34bd894fb086597cc93fa',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',8.3333333333333337034e-01,1798153488606,'6fe3a9ecaea34bd894fb086597cc93fa',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.625,1798153488606,'6fe3a9ecaea34bd894fb086597cc93fa',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153488606,'6fe3a9ecaea34bd894fb086597cc93fa',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.84615384615384636735e-01,1798153488606,'6fe3a9ecaea34bd894fb086597cc93fa',0,0);
INSERT INTO "metrics" VALUES('fold_precision',6.66666666666666629659e-01,1798153488606,'6fe3a9ecaea34bd894fb086597cc93fa',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',8.33333333333333259318e-01,1798153488606,'6fe3a9ecaea34bd894fb086597cc93fa',0,0);
INSERT INTO "metrics" VALUES('fold_recall',1.0,1798153488606,'6fe3a9ecaea34bd894fb086597cc93fa',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',5.8333333333333337034e-01,1798153488606,'6fe3a9ecaea34bd894fb086597cc93fa',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',9.16666666666666629659e-01,1798153488606,'6fe3a9ecaea34bd894fb086597cc93fa',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',1.0,1798153488606,'6fe3a9ecaea34bd894fb086597cc93fa',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',1.66666666666666657414e-01,1798153488606,'6fe3a9ecaea34bd894fb086597cc93fa',0,0);
INSERT INTO "metrics" VALUES('accuracy',8.54166666666666629659e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',1.0,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',5.43649452696598478596e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('accuracy_sd',7.21687836487032302601e-02,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',0.8375,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',5.35909073586761763863e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_sd',7.00941826719197191852e-02,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('blind_order',9.5833333333333337034e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('blind_stimulus',9.5833333333333337034e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('blind_subject',0.5,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('blind_time',7.38888888888888928363e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('f1',8.69841269841269859597e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('f1_high',1.0,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('f1_low',5.38622908274344558421e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('f1_macro',8.44902809608691907072e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',1.0,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',5.22315406661199244098e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('f1_macro_sd',7.49740737185260741615e-02,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',2.08333333333333342585e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',6.82656212532822381788e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153490950,'67ea30eaba6947b0beaa2aac6b4777cd',1,0);
INSERT INTO "metrics" VALUES('folds_done',2.0,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',2,0);
INSERT INTO "metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',8.54166666666666629659e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',8.46428571428571530077e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',8.77192982456140302183e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',8.48852901484480337757e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',1.99999999999999955591e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',8.62068965517241325713e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',0.852087114337568,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',8.92857142857142904723e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',8.46428571428571530077e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',8.94642857142857184093e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',8.92857142857142904723e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.8,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('precision',8.61471861471861388714e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('precision_high',1.0,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('precision_low',6.65232643379148225193e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('precision_macro',8.60365560365560333444e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',1.0,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',5.08970224736146281685e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('recall',8.83333333333333303727e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('recall_high',1.0,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('recall_low',3.41928070966201258507e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('recall_macro',0.8375,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',5.35909073586761763863e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('roc_auc',8.95138888888888928363e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',5.93503561896203901682e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('sensitivity',8.83333333333333303727e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',3.41928070966201258507e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('specificity',7.91666666666666629659e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('specificity_low',3.173437874671775627e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',9.16666666666666629659e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',9.24999999999999933386e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('trial_f1',9.15343915343915348614e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',9.15343915343915348614e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',0.0,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('trial_precision',1.0,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',9.24999999999999933386e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('trial_recall',0.85,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',9.24999999999999933386e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',9.46527777777777856726e-01,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',0.85,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',1.0,1798153491011,'67ea30eaba6947b0beaa2aac6b4777cd',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.875,1798153491011,'5aad689c80594fd2b119abfc8662c48d',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',8.64285714285714323779e-01,1798153491011,'5aad689c80594fd2b119abfc8662c48d',0,0);
INSERT INTO "metrics" VALUES('fold_f1',0.896551724137931,1798153491011,'5aad689c80594fd2b119abfc8662c48d',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',8.69328493647912869946e-01,1798153491011,'5aad689c80594fd2b119abfc8662c48d',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',1.99999999999999955591e-01,1798153491011,'5aad689c80594fd2b119abfc8662c48d',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153491011,'5aad689c80594fd2b119abfc8662c48d',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153491011,'5aad689c80594fd2b119abfc8662c48d',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153491011,'5aad689c80594fd2b119abfc8662c48d',0,0);
INSERT INTO "metrics" VALUES('fold_precision',8.66666666666666696272e-01,1798153491011,'5aad689c80594fd2b119abfc8662c48d',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',8.77777777777777767909e-01,1798153491011,'5aad689c80594fd2b119abfc8662c48d',0,0);
INSERT INTO "metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153491011,'5aad689c80594fd2b119abfc8662c48d',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',8.64285714285714323779e-01,1798153491011,'5aad689c80594fd2b119abfc8662c48d',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',9.17857142857142815906e-01,1798153491011,'5aad689c80594fd2b119abfc8662c48d',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153491011,'5aad689c80594fd2b119abfc8662c48d',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.8,1798153491011,'5aad689c80594fd2b119abfc8662c48d',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',8.3333333333333337034e-01,1798153491011,'96a8625b4da44636b3322b2286767843',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',8.28571428571428514331e-01,1798153491011,'96a8625b4da44636b3322b2286767843',0,0);
INSERT INTO "metrics" VALUES('fold_f1',8.57142857142857095276e-01,1798153491011,'96a8625b4da44636b3322b2286767843',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',8.28571428571428514331e-01,1798153491011,'96a8625b4da44636b3322b2286767843',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',1.99999999999999955591e-01,1798153491011,'96a8625b4da44636b3322b2286767843',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153491011,'96a8625b4da44636b3322b2286767843',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153491011,'96a8625b4da44636b3322b2286767843',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153491011,'96a8625b4da44636b3322b2286767843',0,0);
INSERT INTO "metrics" VALUES('fold_precision',8.57142857142857095276e-01,1798153491011,'96a8625b4da44636b3322b2286767843',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',8.28571428571428514331e-01,1798153491011,'96a8625b4da44636b3322b2286767843',0,0);
INSERT INTO "metrics" VALUES('fold_recall',8.57142857142857095276e-01,1798153491011,'96a8625b4da44636b3322b2286767843',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',8.28571428571428514331e-01,1798153491011,'96a8625b4da44636b3322b2286767843',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',8.71428571428571441259e-01,1798153491011,'96a8625b4da44636b3322b2286767843',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',8.57142857142857095276e-01,1798153491011,'96a8625b4da44636b3322b2286767843',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.8,1798153491011,'96a8625b4da44636b3322b2286767843',0,0);
INSERT INTO "metrics" VALUES('accuracy',0.9375,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',9.46404599857657902184e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',8.0393100213513224439e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('accuracy_sd',0.0,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',9.3472222222222223209e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',8.62268205631070761008e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_sd',1.68393828513640243793e-02,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('blind_order',5.86111111111111138249e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('blind_stimulus',7.38888888888888928363e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('blind_subject',0.5,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('f1',9.44360902255639067526e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('f1_high',9.86843323214122492004e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('f1_low',9.01878481297155643048e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('f1_macro',9.34404501587164149079e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',9.48756476014966154686e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',9.20052527159362143471e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('f1_macro_sd',3.33561068703258634116e-03,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',5.55555555555555455327e-02,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',4.69578507514212206697e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153491782,'d0c3c03868ac4a15b31a1d19b15da32c',1,0);
INSERT INTO "metrics" VALUES('folds_done',2.0,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',2,0);
INSERT INTO "metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',0.9375,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',9.3928571428571427937e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',9.45454545454545436378e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',9.3614190687361420462e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',5.00000000000000444089e-02,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',9.62962962962962909507e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',9.33862433862433838349e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',9.28571428571428603149e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',9.3928571428571427937e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',9.78571428571428536535e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',9.28571428571428603149e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.95,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('precision',9.69696969696969723884e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('precision_high',1.0,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('precision_low',7.43866268629393867506e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('precision_macro',9.42520442520442536249e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',9.98857078430612554953e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',8.86183806610272517545e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('recall',9.24999999999999933386e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('recall_high',1.0,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('recall_low',6.40406272478585503193e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('recall_macro',9.3472222222222223209e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',8.62268205631070761008e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('roc_auc',9.8923611111111109384e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',9.49065082147833249948e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('sensitivity',9.24999999999999933386e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',6.40406272478585503193e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('specificity',9.44444444444444530795e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('specificity_low',5.30421492485787848814e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',9.16666666666666629659e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',9.02777777777777679091e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('trial_f1',9.22077922077922162991e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',9.09187109187109210317e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',1.1111111111111111882e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('trial_precision',9.44444444444444530795e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',9.38888888888888772932e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('trial_recall',9.16666666666666629659e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',9.02777777777777679091e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',1.0,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',9.16666666666666629659e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',8.88888888888888839545e-01,1798153491857,'d0c3c03868ac4a15b31a1d19b15da32c',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',9.5833333333333337034e-01,1798153491857,'784680a7cba04cc284ab54d0b633dc4b',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',9.64285714285714301574e-01,1798153491857,'784680a7cba04cc284ab54d0b633dc4b',0,0);
INSERT INTO "metrics" VALUES('fold_f1',9.62962962962962909507e-01,1798153491857,'784680a7cba04cc284ab54d0b633dc4b',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',9.57671957671957674307e-01,1798153491857,'784680a7cba04cc284ab54d0b633dc4b',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.0,1798153491857,'784680a7cba04cc284ab54d0b633dc4b',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153491857,'784680a7cba04cc284ab54d0b633dc4b',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153491857,'784680a7cba04cc284ab54d0b633dc4b',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153491857,'784680a7cba04cc284ab54d0b633dc4b',0,0);
INSERT INTO "metrics" VALUES('fold_precision',1.0,1798153491857,'784680a7cba04cc284ab54d0b633dc4b',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',9.54545454545454585826e-01,1798153491857,'784680a7cba04cc284ab54d0b633dc4b',0,0);
INSERT INTO "metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153491857,'784680a7cba04cc284ab54d0b633dc4b',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',9.64285714285714301574e-01,1798153491857,'784680a7cba04cc284ab54d0b633dc4b',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',9.85714285714285765038e-01,1798153491857,'784680a7cba04cc284ab54d0b633dc4b',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153491857,'784680a7cba04cc284ab54d0b633dc4b',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',1.0,1798153491857,'784680a7cba04cc284ab54d0b633dc4b',0,0);
INSERT INTO "metrics" VALUES('search_best',0.75,1798153491857,'784680a7cba04cc284ab54d0b633dc4b',0,0);
INSERT INTO "metrics" VALUES('search_best',0.75,1798153491857,'784680a7cba04cc284ab54d0b633dc4b',1,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',0.75,1798153491857,'734a79408f7543edba3fd240182e5978',0,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',0.5,1798153491857,'9f8995a1c1b446ee995805b7559dbede',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',9.16666666666666629659e-01,1798153491857,'607303607fd44d05b1e4daec00b0d1c0',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',9.14285714285714368187e-01,1798153491857,'607303607fd44d05b1e4daec00b0d1c0',0,0);
INSERT INTO "metrics" VALUES('fold_f1',9.28571428571428603149e-01,1798153491857,'607303607fd44d05b1e4daec00b0d1c0',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',9.14285714285714368187e-01,1798153491857,'607303607fd44d05b1e4daec00b0d1c0',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',9.99999999999999777955e-02,1798153491857,'607303607fd44d05b1e4daec00b0d1c0',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153491857,'607303607fd44d05b1e4daec00b0d1c0',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153491857,'607303607fd44d05b1e4daec00b0d1c0',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153491857,'607303607fd44d05b1e4daec00b0d1c0',0,0);
INSERT INTO "metrics" VALUES('fold_precision',9.28571428571428603149e-01,1798153491857,'607303607fd44d05b1e4daec00b0d1c0',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',9.14285714285714368187e-01,1798153491857,'607303607fd44d05b1e4daec00b0d1c0',0,0);
INSERT INTO "metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153491857,'607303607fd44d05b1e4daec00b0d1c0',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',9.14285714285714368187e-01,1798153491857,'607303607fd44d05b1e4daec00b0d1c0',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',9.71428571428571419055e-01,1798153491857,'607303607fd44d05b1e4daec00b0d1c0',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153491857,'607303607fd44d05b1e4daec00b0d1c0',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.9,1798153491857,'607303607fd44d05b1e4daec00b0d1c0',0,0);
INSERT INTO "metrics" VALUES('search_best',0.75,1798153491857,'607303607fd44d05b1e4daec00b0d1c0',0,0);
INSERT INTO "metrics" VALUES('search_best',0.75,1798153491857,'607303607fd44d05b1e4daec00b0d1c0',1,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',0.75,1798153491857,'9b45a76054fe40679f730acafc7f138e',0,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',0.75,1798153491857,'d529579302c347088c6f11000cbd94a2',0,0);
INSERT INTO "metrics" VALUES('accuracy',0.9375,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',1.0,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',6.68584204390658687344e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('accuracy_sd',0.0625,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',9.41666666666666762885e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',6.70964035480949405609e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_sd',6.29152869605895809224e-02,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('blind_order',5.86111111111111138249e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('blind_stimulus',7.38888888888888928363e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('blind_subject',0.5,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('f1',9.40789473684210508785e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('f1_high',1.0,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('f1_low',6.70758611250364511491e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('f1_macro',9.36740890688259164598e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',1.0,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',6.67765596288817708803e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('f1_macro_sd',6.2513828396935630649e-02,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',4.16666666666666643537e-02,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',3.52183880636734891744e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153492926,'c47b157d3fbe476a92032d1a6721495c',1,0);
INSERT INTO "metrics" VALUES('folds_done',2.0,1798153493001,'c47b157d3fbe476a92032d1a6721495c',2,0);
INSERT INTO "metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',0.9375,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',9.3928571428571427937e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',9.45454545454545436378e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',9.3614190687361420462e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',5.00000000000000444089e-02,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',9.62962962962962909507e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',9.33862433862433838349e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',9.28571428571428603149e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',9.3928571428571427937e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',9.83928571428571374646e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',9.28571428571428603149e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.95,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('precision',9.5833333333333337034e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('precision_high',1.0,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('precision_low',6.47816119363265219277e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('precision_macro',9.34523809523809645405e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',1.0,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',6.64694884647942574318e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('recall',9.24999999999999933386e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('recall_high',1.0,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('recall_low',6.40406272478585503193e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('recall_macro',9.41666666666666762885e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',6.70964035480949405609e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('roc_auc',9.78819444444444464181e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',8.76582964894763505547e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('sensitivity',9.24999999999999933386e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',6.40406272478585503193e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('specificity',9.5833333333333337034e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('specificity_low',6.47816119363265219277e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',9.5833333333333337034e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',9.66666666666666674068e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('trial_f1',9.62962962962962909507e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',9.57671957671957674307e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',0.0,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('trial_precision',1.0,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',9.5833333333333337034e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('trial_recall',9.33333333333333237114e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',9.66666666666666674068e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',1.0,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',9.33333333333333237114e-01,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',1.0,1798153493001,'c47b157d3fbe476a92032d1a6721495c',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',9.5833333333333337034e-01,1798153493001,'5fb539e037fc4147932149849d0f78d6',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',9.64285714285714301574e-01,1798153493001,'5fb539e037fc4147932149849d0f78d6',0,0);
INSERT INTO "metrics" VALUES('fold_f1',9.62962962962962909507e-01,1798153493001,'5fb539e037fc4147932149849d0f78d6',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',9.57671957671957674307e-01,1798153493001,'5fb539e037fc4147932149849d0f78d6',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.0,1798153493001,'5fb539e037fc4147932149849d0f78d6',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153493001,'5fb539e037fc4147932149849d0f78d6',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153493001,'5fb539e037fc4147932149849d0f78d6',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153493001,'5fb539e037fc4147932149849d0f78d6',0,0);
INSERT INTO "metrics" VALUES('fold_precision',1.0,1798153493001,'5fb539e037fc4147932149849d0f78d6',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',9.54545454545454585826e-01,1798153493001,'5fb539e037fc4147932149849d0f78d6',0,0);
INSERT INTO "metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153493001,'5fb539e037fc4147932149849d0f78d6',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',9.64285714285714301574e-01,1798153493001,'5fb539e037fc4147932149849d0f78d6',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',9.92857142857142882519e-01,1798153493001,'5fb539e037fc4147932149849d0f78d6',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153493001,'5fb539e037fc4147932149849d0f78d6',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',1.0,1798153493001,'5fb539e037fc4147932149849d0f78d6',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',9.16666666666666629659e-01,1798153493001,'9dff8cd3199b49149d640a8fcfcf4f69',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',9.14285714285714368187e-01,1798153493001,'9dff8cd3199b49149d640a8fcfcf4f69',0,0);
INSERT INTO "metrics" VALUES('fold_f1',9.28571428571428603149e-01,1798153493001,'9dff8cd3199b49149d640a8fcfcf4f69',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',9.14285714285714368187e-01,1798153493001,'9dff8cd3199b49149d640a8fcfcf4f69',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',9.99999999999999777955e-02,1798153493001,'9dff8cd3199b49149d640a8fcfcf4f69',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153493001,'9dff8cd3199b49149d640a8fcfcf4f69',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153493001,'9dff8cd3199b49149d640a8fcfcf4f69',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153493001,'9dff8cd3199b49149d640a8fcfcf4f69',0,0);
INSERT INTO "metrics" VALUES('fold_precision',9.28571428571428603149e-01,1798153493001,'9dff8cd3199b49149d640a8fcfcf4f69',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',9.14285714285714368187e-01,1798153493001,'9dff8cd3199b49149d640a8fcfcf4f69',0,0);
INSERT INTO "metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153493001,'9dff8cd3199b49149d640a8fcfcf4f69',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',9.14285714285714368187e-01,1798153493001,'9dff8cd3199b49149d640a8fcfcf4f69',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',9.64285714285714301574e-01,1798153493001,'9dff8cd3199b49149d640a8fcfcf4f69',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153493001,'9dff8cd3199b49149d640a8fcfcf4f69',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.9,1798153493001,'9dff8cd3199b49149d640a8fcfcf4f69',0,0);
INSERT INTO "metrics" VALUES('accuracy',0.9375,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',7.56496160942975892638e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',0.95,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',7.98561323212593876519e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('blind_order',0.95,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('blind_stimulus',0.95,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('f1',9.47368421052631526357e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('f1_high',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('f1_low',7.85812858954810677936e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('f1_macro',9.35222672064777382772e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',7.39063832791659103271e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',0.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',3.69416647552819332744e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',1,0);
INSERT INTO "metrics" VALUES('majority_accuracy',0.625,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.84615384615384636735e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',0.9375,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',0.95,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',9.47368421052631526357e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',9.35222672064777382772e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',0.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',0.625,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.84615384615384636735e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',9.28571428571428603149e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',0.9,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',0.95,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',9.66666666666666674068e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',0.9,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('precision',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('precision_high',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('precision_low',6.30583352447180667255e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('precision_macro',9.28571428571428603149e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',0.693564985167871,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('recall',0.9,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('recall_high',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('recall_low',5.97122646424163905365e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('recall_macro',0.95,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',7.98561323212593876519e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('roc_auc',9.66666666666666674068e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',8.51555561544529271422e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('sensitivity',0.9,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',5.97122646424163905365e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('specificity',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('specificity_low',6.30583352447180667255e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('trial_f1',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',0.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',0.625,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.84615384615384636735e-01,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('trial_precision',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('trial_recall',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',1.0,1798153493916,'384b641995db4b0eb3310daa8582e172',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.9375,1798153493916,'1f3514d3faf84a06bb41260bbaa1474b',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.95,1798153493916,'1f3514d3faf84a06bb41260bbaa1474b',0,0);
INSERT INTO "metrics" VALUES('fold_f1',9.47368421052631526357e-01,1798153493916,'1f3514d3faf84a06bb41260bbaa1474b',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',9.35222672064777382772e-01,1798153493916,'1f3514d3faf84a06bb41260bbaa1474b',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.0,1798153493916,'1f3514d3faf84a06bb41260bbaa1474b',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.625,1798153493916,'1f3514d3faf84a06bb41260bbaa1474b',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153493916,'1f3514d3faf84a06bb41260bbaa1474b',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.84615384615384636735e-01,1798153493916,'1f3514d3faf84a06bb41260bbaa1474b',0,0);
INSERT INTO "metrics" VALUES('fold_precision',1.0,1798153493916,'1f3514d3faf84a06bb41260bbaa1474b',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',9.28571428571428603149e-01,1798153493916,'1f3514d3faf84a06bb41260bbaa1474b',0,0);
INSERT INTO "metrics" VALUES('fold_recall',0.9,1798153493916,'1f3514d3faf84a06bb41260bbaa1474b',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.95,1798153493916,'1f3514d3faf84a06bb41260bbaa1474b',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',9.66666666666666674068e-01,1798153493916,'1f3514d3faf84a06bb41260bbaa1474b',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',0.9,1798153493916,'1f3514d3faf84a06bb41260bbaa1474b',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',1.0,1798153493916,'1f3514d3faf84a06bb41260bbaa1474b',0,0);
INSERT INTO "metrics" VALUES('accuracy',9.4444444444444430875e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',7.75420282096277224681e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('accuracy_sd',4.81125224324688363641e-02,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',9.5833333333333337034e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',0.831565211572208,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_sd',3.60843918243516081911e-02,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('blind_order',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('blind_stimulus',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('blind_subject',0.5,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('f1',9.55555555555555602431e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('f1_high',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('f1_low',8.20336225675616592667e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('f1_macro',9.40740740740740655212e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',0.760448300900822,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('f1_macro_sd',5.1320023927966744448e-02,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',0.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',1.85301968137852268725e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153494543,'0612578c1e3c4930a8a2f8e9dc91a67d',1,0);
INSERT INTO "metrics" VALUES('folds_done',2.0,1798153494562,'0612578c1e3c4930a8a2f8e9dc91a67d',2,0);
INSERT INTO "metrics" VALUES('folds_done',3.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',3,0);
INSERT INTO "metrics" VALUES('majority_accuracy',0.611111111111111,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.77777777777777767909e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',9.44444444444444419772e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',9.54545454545454585826e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',9.52380952380952328084e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',9.4285714285714283811e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',0.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',6.11111111111111160454e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.79310344827586187754e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',0.9375,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',9.0909090909090906063e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',9.54545454545454585826e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',0.987012987012987,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',9.0909090909090906063e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('precision',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('precision_high',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('precision_low',8.14698031862147731274e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('precision_macro',9.33333333333333237114e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',7.30504338513424777978e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('recall',9.16666666666666629659e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('recall_high',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('recall_low',6.63130423140902758305e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('recall_macro',9.5833333333333337034e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',0.831565211572208,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('roc_auc',9.8958333333333337034e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',9.26199272452770672181e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('sensitivity',9.16666666666666629659e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',6.63130423140902758305e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('specificity',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('specificity_low',8.14698031862147731274e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',9.44444444444444530795e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',9.5833333333333337034e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('trial_f1',9.52380952380952439106e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',9.42857142857142727088e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',0.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',0.611111111111111,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.77777777777777767909e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('trial_precision',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',9.4444444444444430875e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('trial_recall',9.16666666666666629659e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',9.5833333333333337034e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',9.16666666666666629659e-01,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',1.0,1798153494645,'0612578c1e3c4930a8a2f8e9dc91a67d',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',9.16666666666666629659e-01,1798153494645,'43457eb695234e9d85cb75ba564ad9fc',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.9375,1798153494645,'43457eb695234e9d85cb75ba564ad9fc',0,0);
INSERT INTO "metrics" VALUES('fold_f1',9.33333333333333348136e-01,1798153494645,'43457eb695234e9d85cb75ba564ad9fc',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',9.1111111111111109384e-01,1798153494645,'43457eb695234e9d85cb75ba564ad9fc',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.0,1798153494645,'43457eb695234e9d85cb75ba564ad9fc',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',6.66666666666666629659e-01,1798153494645,'43457eb695234e9d85cb75ba564ad9fc',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153494645,'43457eb695234e9d85cb75ba564ad9fc',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',0.4,1798153494645,'43457eb695234e9d85cb75ba564ad9fc',0,0);
INSERT INTO "metrics" VALUES('fold_precision',1.0,1798153494645,'43457eb695234e9d85cb75ba564ad9fc',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',0.9,1798153494645,'43457eb695234e9d85cb75ba564ad9fc',0,0);
INSERT INTO "metrics" VALUES('fold_recall',0.875,1798153494645,'43457eb695234e9d85cb75ba564ad9fc',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.9375,1798153494645,'43457eb695234e9d85cb75ba564ad9fc',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',1.0,1798153494645,'43457eb695234e9d85cb75ba564ad9fc',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',0.875,1798153494645,'43457eb695234e9d85cb75ba564ad9fc',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',1.0,1798153494645,'43457eb695234e9d85cb75ba564ad9fc',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',1.0,1798153494645,'8a50b65427ef41598f8a73743fa2847c',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',1.0,1798153494645,'8a50b65427ef41598f8a73743fa2847c',0,0);
INSERT INTO "metrics" VALUES('fold_f1',1.0,1798153494645,'8a50b65427ef41598f8a73743fa2847c',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',1.0,1798153494645,'8a50b65427ef41598f8a73743fa2847c',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.0,1798153494645,'8a50b65427ef41598f8a73743fa2847c',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.5,1798153494645,'8a50b65427ef41598f8a73743fa2847c',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153494645,'8a50b65427ef41598f8a73743fa2847c',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153494645,'8a50b65427ef41598f8a73743fa2847c',0,0);
INSERT INTO "metrics" VALUES('fold_precision',1.0,1798153494645,'8a50b65427ef41598f8a73743fa2847c',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',1.0,1798153494645,'8a50b65427ef41598f8a73743fa2847c',0,0);
INSERT INTO "metrics" VALUES('fold_recall',1.0,1798153494645,'8a50b65427ef41598f8a73743fa2847c',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',1.0,1798153494645,'8a50b65427ef41598f8a73743fa2847c',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',1.0,1798153494645,'8a50b65427ef41598f8a73743fa2847c',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',1.0,1798153494645,'8a50b65427ef41598f8a73743fa2847c',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',1.0,1798153494645,'8a50b65427ef41598f8a73743fa2847c',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',9.16666666666666629659e-01,1798153494645,'4be574a8e24e4fdaaa46036b33827fe7',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.9375,1798153494645,'4be574a8e24e4fdaaa46036b33827fe7',0,0);
INSERT INTO "metrics" VALUES('fold_f1',9.33333333333333348136e-01,1798153494645,'4be574a8e24e4fdaaa46036b33827fe7',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',9.1111111111111109384e-01,1798153494645,'4be574a8e24e4fdaaa46036b33827fe7',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.0,1798153494645,'4be574a8e24e4fdaaa46036b33827fe7',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',6.66666666666666629659e-01,1798153494645,'4be574a8e24e4fdaaa46036b33827fe7',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153494645,'4be574a8e24e4fdaaa46036b33827fe7',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',0.4,1798153494645,'4be574a8e24e4fdaaa46036b33827fe7',0,0);
INSERT INTO "metrics" VALUES('fold_precision',1.0,1798153494645,'4be574a8e24e4fdaaa46036b33827fe7',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',0.9,1798153494645,'4be574a8e24e4fdaaa46036b33827fe7',0,0);
INSERT INTO "metrics" VALUES('fold_recall',0.875,1798153494645,'4be574a8e24e4fdaaa46036b33827fe7',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.9375,1798153494645,'4be574a8e24e4fdaaa46036b33827fe7',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',0.96875,1798153494645,'4be574a8e24e4fdaaa46036b33827fe7',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',0.875,1798153494645,'4be574a8e24e4fdaaa46036b33827fe7',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',1.0,1798153494645,'4be574a8e24e4fdaaa46036b33827fe7',0,0);
INSERT INTO "metrics" VALUES('accuracy',0.4375,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',9.03275820952950891928e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',0.0,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('accuracy_sd',1.08253175473054824573e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',3.94444444444444430875e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',8.61024615509623281184e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',0.0,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_sd',1.08440118310795197142e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('blind_order',7.10416666666666696272e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('blind_stimulus',7.10416666666666696272e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('blind_subject',0.5,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('blind_time',7.38888888888888928363e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('f1',5.62573099415204613826e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('f1_high',1.0,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('f1_low',1.60829604514678425886e-02,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('f1_macro',3.62483130904183548093e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',7.63045792535999911621e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',0.0,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('f1_macro_sd',9.3096674724193737016e-02,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',8.61111111111111160454e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',1.0,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',3.13410227135157315458e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153495274,'2a88e82bd6bc4e67bff13e24960c293a',1,0);
INSERT INTO "metrics" VALUES('folds_done',2.0,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',2,0);
INSERT INTO "metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',0.4375,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',3.96428571428571463464e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',5.7142857142857139685e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',3.76623376623376637795e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',0.85,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',5.14285714285714234961e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',3.72527472527472536256e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',6.42857142857142904723e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',3.96428571428571463464e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',4.85714285714285709527e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',6.42857142857142904723e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.15,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('precision',5.052910052910052352e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('precision_high',7.79185799122281474993e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('precision_low',2.31396211459729050918e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('precision_macro',3.59788359788359768387e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',8.82524811161229272293e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',0.0,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('recall',0.65,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('recall_high',1.0,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('recall_low',0.0,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('recall_macro',3.94444444444444430875e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',8.61024615509623281184e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',0.0,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('roc_auc',4.87847222222222265397e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',0.0,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('sensitivity',0.65,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',0.0,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('specificity',1.38888888888888867301e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('specificity_high',6.86589772864842684541e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('specificity_low',0.0,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',5.41666666666666629659e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',4.9722222222222223209e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('trial_f1',6.44444444444444375363e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',4.73015873015872945206e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',7.22222222222222320908e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('trial_precision',5.90476190476190487821e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',4.61904761904761873569e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('trial_recall',7.16666666666666674068e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',4.9722222222222223209e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',0.5625,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',7.16666666666666674068e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',2.77777777777777734602e-01,1798153495352,'2a88e82bd6bc4e67bff13e24960c293a',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.5,1798153495352,'92e1f1afe25e49f0924603cb6c668448',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',4.57142857142857184093e-01,1798153495352,'92e1f1afe25e49f0924603cb6c668448',0,0);
INSERT INTO "metrics" VALUES('fold_f1',0.625,1798153495352,'92e1f1afe25e49f0924603cb6c668448',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',0.4375,1798153495352,'92e1f1afe25e49f0924603cb6c668448',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.8,1798153495352,'92e1f1afe25e49f0924603cb6c668448',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153495352,'92e1f1afe25e49f0924603cb6c668448',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153495352,'92e1f1afe25e49f0924603cb6c668448',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153495352,'92e1f1afe25e49f0924603cb6c668448',0,0);
INSERT INTO "metrics" VALUES('fold_precision',5.55555555555555580227e-01,1798153495352,'92e1f1afe25e49f0924603cb6c668448',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',4.44444444444444419772e-01,1798153495352,'92e1f1afe25e49f0924603cb6c668448',0,0);
INSERT INTO "metrics" VALUES('fold_recall',7.14285714285714301574e-01,1798153495352,'92e1f1afe25e49f0924603cb6c668448',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',4.57142857142857184093e-01,1798153495352,'92e1f1afe25e49f0924603cb6c668448',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',5.0714285714285711748e-01,1798153495352,'92e1f1afe25e49f0924603cb6c668448',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',7.14285714285714301574e-01,1798153495352,'92e1f1afe25e49f0924603cb6c668448',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.2,1798153495352,'92e1f1afe25e49f0924603cb6c668448',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.375,1798153495352,'902526b9df404d64a1374aa44931a856',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',3.35714285714285687323e-01,1798153495352,'902526b9df404d64a1374aa44931a856',0,0);
INSERT INTO "metrics" VALUES('fold_f1',5.16129032258064501803e-01,1798153495352,'902526b9df404d64a1374aa44931a856',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',3.16888045540796969845e-01,1798153495352,'902526b9df404d64a1374aa44931a856',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.9,1798153495352,'902526b9df404d64a1374aa44931a856',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153495352,'902526b9df404d64a1374aa44931a856',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153495352,'902526b9df404d64a1374aa44931a856',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153495352,'902526b9df404d64a1374aa44931a856',0,0);
INSERT INTO "metrics" VALUES('fold_precision',4.70588235294117640528e-01,1798153495352,'902526b9df404d64a1374aa44931a856',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',3.06722689075630272625e-01,1798153495352,'902526b9df404d64a1374aa44931a856',0,0);
INSERT INTO "metrics" VALUES('fold_recall',5.7142857142857139685e-01,1798153495352,'902526b9df404d64a1374aa44931a856',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',3.35714285714285687323e-01,1798153495352,'902526b9df404d64a1374aa44931a856',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',4.67857142857142860314e-01,1798153495352,'902526b9df404d64a1374aa44931a856',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',5.7142857142857139685e-01,1798153495352,'902526b9df404d64a1374aa44931a856',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.1,1798153495352,'902526b9df404d64a1374aa44931a856',0,0);
INSERT INTO "metrics" VALUES('accuracy',4.1666666666666668517e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',1.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',0.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('accuracy_sd',1.44337567297406432764e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',4.1666666666666668517e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',0.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_sd',1.44337567297406432764e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('blind_order',1.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('blind_stimulus',1.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('blind_subject',0.5,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('f1',4.66666666666666618557e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('f1_high',7.15080437841860705461e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('f1_low',2.18252895491472587163e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('f1_macro',3.99999999999999966693e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',1.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',0.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('f1_macro_sd',1.73205080756887730419e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',6.66666666666666629659e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',1.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153496347,'69eed5d8ab034f09b9cd489b56b4b152',1,0);
INSERT INTO "metrics" VALUES('folds_done',2.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',2,0);
INSERT INTO "metrics" VALUES('majority_accuracy',0.5,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.33333333333333314829e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',4.1666666666666668517e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',4.16666666666666629659e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',4.61538461538461564082e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',4.12587412587412605269e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',6.66666666666666740681e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',0.5,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.33333333333333314829e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',4.28571428571428547638e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',4.14285714285714257165e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',0.5,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',4.16666666666666629659e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',4.44444444444444419772e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',0.5,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',3.33333333333333314829e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('precision',4.44444444444444419772e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('precision_high',8.58467396403101101753e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('precision_low',3.04214924857877377917e-02,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('precision_macro',3.88888888888888895056e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',1.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',0.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('recall',0.5,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('recall_high',6.32324234698525611264e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('recall_low',3.67675765301474388735e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('recall_macro',4.1666666666666668517e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',0.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('roc_auc',4.1666666666666668517e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',0.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('sensitivity',0.5,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',6.32324234698525611264e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',3.67675765301474388735e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('specificity',3.33333333333333314829e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('specificity_low',0.0,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',4.1666666666666668517e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',4.1666666666666668517e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('trial_f1',4.66666666666666618557e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',3.99999999999999966693e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',6.66666666666666629659e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',0.5,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.33333333333333314829e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('trial_precision',4.44444444444444419772e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',3.88888888888888895056e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('trial_recall',0.5,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',4.1666666666666668517e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',4.1666666666666668517e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',0.5,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',3.33333333333333314829e-01,1798153496407,'69eed5d8ab034f09b9cd489b56b4b152',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.5,1798153496407,'78f4c051f66540afafa06745a3909698',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.5,1798153496407,'78f4c051f66540afafa06745a3909698',0,0);
INSERT INTO "metrics" VALUES('fold_f1',6.66666666666666629659e-01,1798153496407,'78f4c051f66540afafa06745a3909698',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',3.33333333333333314829e-01,1798153496407,'78f4c051f66540afafa06745a3909698',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',1.0,1798153496407,'78f4c051f66540afafa06745a3909698',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.5,1798153496407,'78f4c051f66540afafa06745a3909698',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153496407,'78f4c051f66540afafa06745a3909698',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153496407,'78f4c051f66540afafa06745a3909698',0,0);
INSERT INTO "metrics" VALUES('fold_precision',0.5,1798153496407,'78f4c051f66540afafa06745a3909698',0,0);
INSERT INTO "metrics" VALUES('fold_recall',1.0,1798153496407,'78f4c051f66540afafa06745a3909698',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.5,1798153496407,'78f4c051f66540afafa06745a3909698',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',7.77777777777777790113e-01,1798153496407,'78f4c051f66540afafa06745a3909698',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',1.0,1798153496407,'78f4c051f66540afafa06745a3909698',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.0,1798153496407,'78f4c051f66540afafa06745a3909698',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',3.33333333333333314829e-01,1798153496407,'68bbfe216cdb4344893b673d950c0353',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',3.33333333333333314829e-01,1798153496407,'68bbfe216cdb4344893b673d950c0353',0,0);
INSERT INTO "metrics" VALUES('fold_f1',0.0,1798153496407,'68bbfe216cdb4344893b673d950c0353',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',0.25,1798153496407,'68bbfe216cdb4344893b673d950c0353',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',3.3333333333333337034e-01,1798153496407,'68bbfe216cdb4344893b673d950c0353',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.5,1798153496407,'68bbfe216cdb4344893b673d950c0353',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153496407,'68bbfe216cdb4344893b673d950c0353',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153496407,'68bbfe216cdb4344893b673d950c0353',0,0);
INSERT INTO "metrics" VALUES('fold_precision',0.0,1798153496407,'68bbfe216cdb4344893b673d950c0353',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',0.2,1798153496407,'68bbfe216cdb4344893b673d950c0353',0,0);
INSERT INTO "metrics" VALUES('fold_recall',0.0,1798153496407,'68bbfe216cdb4344893b673d950c0353',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',3.33333333333333314829e-01,1798153496407,'68bbfe216cdb4344893b673d950c0353',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',0.0,1798153496407,'68bbfe216cdb4344893b673d950c0353',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',0.0,1798153496407,'68bbfe216cdb4344893b673d950c0353',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',6.66666666666666629659e-01,1798153496407,'68bbfe216cdb4344893b673d950c0353',0,0);
INSERT INTO "metrics" VALUES('accuracy',0.875,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',0.544533714512379,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',0.9,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',6.23512068815077591388e-01,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('blind_order',0.95,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('blind_stimulus',0.95,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('f1',8.88888888888888839545e-01,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('f1_high',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('f1_low',5.72719872313065536673e-01,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('f1_macro',0.873015873015873,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',5.27505241448600892262e-01,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',0.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',3.69416647552819332744e-01,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',1,0);
INSERT INTO "metrics" VALUES('majority_accuracy',0.625,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.84615384615384636735e-01,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',0.875,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',0.9,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',8.88888888888888839545e-01,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',0.873015873015873,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',0.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',0.625,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.84615384615384636735e-01,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',0.875,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',0.8,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',0.9,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',0.8,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('precision',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('precision_high',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('precision_low',6.30583352447180667255e-01,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('precision_macro',0.875,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',5.18055615697828431009e-01,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('recall',0.8,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('recall_high',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('recall_low',2.47024137630155182776e-01,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('recall_macro',0.9,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',6.23512068815077591388e-01,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('roc_auc',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',6.30583352447180667255e-01,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('sensitivity',0.8,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',2.47024137630155182776e-01,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('specificity',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('specificity_low',6.30583352447180667255e-01,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',0.875,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',0.9,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('trial_f1',8.88888888888888839545e-01,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',0.873015873015873,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',0.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',0.625,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.84615384615384636735e-01,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('trial_precision',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',0.875,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('trial_recall',0.8,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',0.9,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',0.8,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',1.0,1798153498201,'863cc24eae9340e3bcdbbb3e29c5ac26',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.875,1798153498201,'9dabe5a3baab4b95a489399281830264',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.9,1798153498201,'9dabe5a3baab4b95a489399281830264',0,0);
INSERT INTO "metrics" VALUES('fold_f1',8.88888888888888839545e-01,1798153498201,'9dabe5a3baab4b95a489399281830264',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',0.873015873015873,1798153498201,'9dabe5a3baab4b95a489399281830264',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.0,1798153498201,'9dabe5a3baab4b95a489399281830264',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.625,1798153498201,'9dabe5a3baab4b95a489399281830264',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153498201,'9dabe5a3baab4b95a489399281830264',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.84615384615384636735e-01,1798153498201,'9dabe5a3baab4b95a489399281830264',0,0);
INSERT INTO "metrics" VALUES('fold_precision',1.0,1798153498201,'9dabe5a3baab4b95a489399281830264',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',0.875,1798153498201,'9dabe5a3baab4b95a489399281830264',0,0);
INSERT INTO "metrics" VALUES('fold_recall',0.8,1798153498201,'9dabe5a3baab4b95a489399281830264',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.9,1798153498201,'9dabe5a3baab4b95a489399281830264',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',1.0,1798153498201,'9dabe5a3baab4b95a489399281830264',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',0.8,1798153498201,'9dabe5a3baab4b95a489399281830264',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',1.0,1798153498201,'9dabe5a3baab4b95a489399281830264',0,0);
INSERT INTO "metrics" VALUES('accuracy',0.75,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',9.95485412207808284534e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',5.04514587792191715465e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('accuracy_sd',0.0625,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',0.75,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',9.95485412207808284534e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',5.04514587792191715465e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_sd',0.0625,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('blind_order',1.0,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('f1',7.47899159663865553682e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('f1_high',1.0,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('f1_low',4.90110606904938073125e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('f1_macro',7.48023653906006891212e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',9.94564876283135279599e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',5.01482431528878502824e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('f1_macro_sd',6.27688067489373668905e-02,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',0.25,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',7.40970824415616569069e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153499737,'a710ef8d3d39454cb82e92cb9de272e1',1,0);
INSERT INTO "metrics" VALUES('folds_done',2.0,1798153499747,'a710ef8d3d39454cb82e92cb9de272e1',2,0);
INSERT INTO "metrics" VALUES('folds_done',3.0,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',3,0);
INSERT INTO "metrics" VALUES('majority_accuracy',0.5,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.33333333333333314829e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',0.75,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',0.75,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',0.75,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',0.75,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',0.25,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',0.5,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.33333333333333314829e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',0.75,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',0.75,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',0.75,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',0.75,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',8.42013888888888839545e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',0.75,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.75,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('precision',7.59259259259259189356e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('precision_high',1.0,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('precision_low',0.425939116013141,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('precision_macro',7.58201058201058208929e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',1.0,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',5.071620106242431536e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('recall',0.75,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('recall_high',1.0,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('recall_low',2.59029175584383375419e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('recall_macro',0.75,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',9.95485412207808284534e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',5.04514587792191715465e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('roc_auc',8.22916666666666629659e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',0.635424086092198,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('sensitivity',0.75,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',2.59029175584383375419e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('specificity',0.75,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('specificity_low',2.59029175584383375419e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',7.91666666666666629659e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',7.91666666666666629659e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('trial_f1',7.57936507936507908311e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',7.85449735449735508829e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',8.33333333333333287074e-02,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',0.5,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.33333333333333314829e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('trial_precision',9.16666666666666629659e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',8.27777777777777834522e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('trial_recall',6.66666666666666629659e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',7.91666666666666629659e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',9.5833333333333337034e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',6.66666666666666629659e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',9.16666666666666629659e-01,1798153499801,'a710ef8d3d39454cb82e92cb9de272e1',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.8125,1798153499801,'25a1cb4c0778496092135e9aae2bc26e',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.8125,1798153499801,'25a1cb4c0778496092135e9aae2bc26e',0,0);
INSERT INTO "metrics" VALUES('fold_f1',8.23529411764705843168e-01,1798153499801,'25a1cb4c0778496092135e9aae2bc26e',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',8.11764705882352943788e-01,1798153499801,'25a1cb4c0778496092135e9aae2bc26e',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.25,1798153499801,'25a1cb4c0778496092135e9aae2bc26e',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.5,1798153499801,'25a1cb4c0778496092135e9aae2bc26e',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153499801,'25a1cb4c0778496092135e9aae2bc26e',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153499801,'25a1cb4c0778496092135e9aae2bc26e',0,0);
INSERT INTO "metrics" VALUES('fold_precision',7.77777777777777790113e-01,1798153499801,'25a1cb4c0778496092135e9aae2bc26e',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',8.17460317460317442694e-01,1798153499801,'25a1cb4c0778496092135e9aae2bc26e',0,0);
INSERT INTO "metrics" VALUES('fold_recall',0.875,1798153499801,'25a1cb4c0778496092135e9aae2bc26e',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.8125,1798153499801,'25a1cb4c0778496092135e9aae2bc26e',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',0.8125,1798153499801,'25a1cb4c0778496092135e9aae2bc26e',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',0.875,1798153499801,'25a1cb4c0778496092135e9aae2bc26e',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.75,1798153499801,'25a1cb4c0778496092135e9aae2bc26e',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.75,1798153499801,'ad4d435b67284944b11fff0cb3edfdea',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.75,1798153499801,'ad4d435b67284944b11fff0cb3edfdea',0,0);
INSERT INTO "metrics" VALUES('fold_f1',7.14285714285714301574e-01,1798153499801,'ad4d435b67284944b11fff0cb3edfdea',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',0.746031746031746,1798153499801,'ad4d435b67284944b11fff0cb3edfdea',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.125,1798153499801,'ad4d435b67284944b11fff0cb3edfdea',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.5,1798153499801,'ad4d435b67284944b11fff0cb3edfdea',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153499801,'ad4d435b67284944b11fff0cb3edfdea',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153499801,'ad4d435b67284944b11fff0cb3edfdea',0,0);
INSERT INTO "metrics" VALUES('fold_precision',8.3333333333333337034e-01,1798153499801,'ad4d435b67284944b11fff0cb3edfdea',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',7.66666666666666607454e-01,1798153499801,'ad4d435b67284944b11fff0cb3edfdea',0,0);
INSERT INTO "metrics" VALUES('fold_recall',0.625,1798153499801,'ad4d435b67284944b11fff0cb3edfdea',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.75,1798153499801,'ad4d435b67284944b11fff0cb3edfdea',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',0.78125,1798153499801,'ad4d435b67284944b11fff0cb3edfdea',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',0.625,1798153499801,'ad4d435b67284944b11fff0cb3edfdea',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.875,1798153499801,'ad4d435b67284944b11fff0cb3edfdea',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.6875,1798153499801,'da1cc584eba24ff5ae8e7f481472d64c',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.6875,1798153499801,'da1cc584eba24ff5ae8e7f481472d64c',0,0);
INSERT INTO "metrics" VALUES('fold_f1',7.05882352941176516303e-01,1798153499801,'da1cc584eba24ff5ae8e7f481472d64c',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',6.86274509803921572981e-01,1798153499801,'da1cc584eba24ff5ae8e7f481472d64c',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.375,1798153499801,'da1cc584eba24ff5ae8e7f481472d64c',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.5,1798153499801,'da1cc584eba24ff5ae8e7f481472d64c',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153499801,'da1cc584eba24ff5ae8e7f481472d64c',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153499801,'da1cc584eba24ff5ae8e7f481472d64c',0,0);
INSERT INTO "metrics" VALUES('fold_precision',6.66666666666666629659e-01,1798153499801,'da1cc584eba24ff5ae8e7f481472d64c',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',6.90476190476190465616e-01,1798153499801,'da1cc584eba24ff5ae8e7f481472d64c',0,0);
INSERT INTO "metrics" VALUES('fold_recall',0.75,1798153499801,'da1cc584eba24ff5ae8e7f481472d64c',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.6875,1798153499801,'da1cc584eba24ff5ae8e7f481472d64c',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',0.875,1798153499801,'da1cc584eba24ff5ae8e7f481472d64c',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',0.75,1798153499801,'da1cc584eba24ff5ae8e7f481472d64c',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.625,1798153499801,'da1cc584eba24ff5ae8e7f481472d64c',0,0);
INSERT INTO "metrics" VALUES('accuracy',7.0833333333333337034e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',8.4093526271886243073e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',5.7573140394780430995e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('accuracy_sd',4.81125224324688363641e-02,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',7.08333333333333259318e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',0.74988813266907,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',6.07414534946544293347e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('blind_order',3.33333333333333314829e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('blind_subject',1.0,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('f1',0.72,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('f1_high',1.0,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('f1_low',0.0,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('f1_macro',7.07826086956521716153e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',7.86872347099638269618e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',6.28779826813405162688e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',3.3333333333333337034e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',4.28315731815017142203e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',2.85842134092491484409e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153501577,'0d49a1ee61754378940153faad2b9b28',1,0);
INSERT INTO "metrics" VALUES('folds_done',2.0,1798153501634,'0d49a1ee61754378940153faad2b9b28',2,0);
INSERT INTO "metrics" VALUES('majority_accuracy',0.5,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.33333333333333314829e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',7.0833333333333337034e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',7.08333333333333259318e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',0.72,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',7.07826086956521716153e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',3.3333333333333337034e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',0.5,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.33333333333333314829e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',6.92307692307692290611e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',7.09790209790209791762e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',0.75,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',7.08333333333333259318e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',0.78125,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',0.75,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',6.66666666666666629659e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('precision',6.92307692307692290611e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('precision_high',1.0,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('precision_low',0.0,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('precision_macro',7.09790209790209791762e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',7.52976073969531589646e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',0.666604345610888,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('recall',0.75,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('recall_high',7.85618399430631386692e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('recall_low',6.43144801708105728899e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('recall_macro',7.08333333333333259318e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',0.74988813266907,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',6.07414534946544293347e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('roc_auc',0.78125,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',3.80005895627805567738e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('sensitivity',0.75,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',7.85618399430631386692e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',6.43144801708105728899e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('specificity',6.66666666666666629659e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('specificity_high',7.1415786590750851559e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('specificity_low',5.71684268184982857796e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',8.3333333333333337034e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',8.33333333333333259318e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('trial_f1',8.18181818181818232282e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',8.32167832167832188794e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',8.33333333333333703407e-02,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',0.5,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.33333333333333314829e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('trial_precision',0.9,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',8.42857142857142860314e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('trial_recall',0.75,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',8.33333333333333259318e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',0.875,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',0.75,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',9.16666666666666629659e-01,1798153501634,'0d49a1ee61754378940153faad2b9b28',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',7.0833333333333337034e-01,1798153501634,'9c8c8f4ea3de48b4b0bb14a9ac043bb3',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',7.0833333333333337034e-01,1798153501634,'9c8c8f4ea3de48b4b0bb14a9ac043bb3',0,0);
INSERT INTO "metrics" VALUES('fold_f1',7.40740740740740699621e-01,1798153501634,'9c8c8f4ea3de48b4b0bb14a9ac043bb3',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',7.03703703703703720151e-01,1798153501634,'9c8c8f4ea3de48b4b0bb14a9ac043bb3',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',4.16666666666666629659e-01,1798153501634,'9c8c8f4ea3de48b4b0bb14a9ac043bb3',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.5,1798153501634,'9c8c8f4ea3de48b4b0bb14a9ac043bb3',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153501634,'9c8c8f4ea3de48b4b0bb14a9ac043bb3',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153501634,'9c8c8f4ea3de48b4b0bb14a9ac043bb3',0,0);
INSERT INTO "metrics" VALUES('fold_precision',6.66666666666666629659e-01,1798153501634,'9c8c8f4ea3de48b4b0bb14a9ac043bb3',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',7.22222222222222209886e-01,1798153501634,'9c8c8f4ea3de48b4b0bb14a9ac043bb3',0,0);
INSERT INTO "metrics" VALUES('fold_recall',8.3333333333333337034e-01,1798153501634,'9c8c8f4ea3de48b4b0bb14a9ac043bb3',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',7.0833333333333337034e-01,1798153501634,'9c8c8f4ea3de48b4b0bb14a9ac043bb3',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',0.875,1798153501634,'9c8c8f4ea3de48b4b0bb14a9ac043bb3',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',8.3333333333333337034e-01,1798153501634,'9c8c8f4ea3de48b4b0bb14a9ac043bb3',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',5.8333333333333337034e-01,1798153501634,'9c8c8f4ea3de48b4b0bb14a9ac043bb3',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',7.0833333333333337034e-01,1798153501634,'62fa922a2a4c4ce1b24a05fcd6a9deb6',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',7.08333333333333259318e-01,1798153501634,'62fa922a2a4c4ce1b24a05fcd6a9deb6',0,0);
INSERT INTO "metrics" VALUES('fold_f1',6.95652173913043458952e-01,1798153501634,'62fa922a2a4c4ce1b24a05fcd6a9deb6',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',7.07826086956521716153e-01,1798153501634,'62fa922a2a4c4ce1b24a05fcd6a9deb6',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.25,1798153501634,'62fa922a2a4c4ce1b24a05fcd6a9deb6',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.5,1798153501634,'62fa922a2a4c4ce1b24a05fcd6a9deb6',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153501634,'62fa922a2a4c4ce1b24a05fcd6a9deb6',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153501634,'62fa922a2a4c4ce1b24a05fcd6a9deb6',0,0);
INSERT INTO "metrics" VALUES('fold_precision',7.27272727272727292913e-01,1798153501634,'62fa922a2a4c4ce1b24a05fcd6a9deb6',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',7.09790209790209791762e-01,1798153501634,'62fa922a2a4c4ce1b24a05fcd6a9deb6',0,0);
INSERT INTO "metrics" VALUES('fold_recall',6.66666666666666629659e-01,1798153501634,'62fa922a2a4c4ce1b24a05fcd6a9deb6',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',7.08333333333333259318e-01,1798153501634,'62fa922a2a4c4ce1b24a05fcd6a9deb6',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',7.36111111111111160454e-01,1798153501634,'62fa922a2a4c4ce1b24a05fcd6a9deb6',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',6.66666666666666629659e-01,1798153501634,'62fa922a2a4c4ce1b24a05fcd6a9deb6',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.75,1798153501634,'62fa922a2a4c4ce1b24a05fcd6a9deb6',0,0);
INSERT INTO "metrics" VALUES('accuracy',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',4.78176249895018501412e-01,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('accuracy_sd',0.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',4.78176249895018501412e-01,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_sd',0.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('blind_order',0.75,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('blind_stimulus',0.75,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('blind_subject',0.5,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('f1',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('f1_high',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('f1_low',4.78176249895018501412e-01,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('f1_macro',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',4.78176249895018501412e-01,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('f1_macro_sd',0.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',0.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',5.21823750104981498587e-01,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',1,0);
INSERT INTO "metrics" VALUES('majority_accuracy',6.66666666666666629659e-01,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.33333333333333314829e-01,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',0.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',0.6,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',0.375,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('precision',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('precision_high',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('precision_low',4.78176249895018501412e-01,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('precision_macro',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',4.78176249895018501412e-01,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('recall',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('recall_high',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('recall_low',4.78176249895018501412e-01,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('recall_macro',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',4.78176249895018501412e-01,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('roc_auc',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',4.78176249895018501412e-01,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('sensitivity',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',4.78176249895018501412e-01,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('specificity',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('specificity_low',4.78176249895018501412e-01,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('trial_f1',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',0.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',6.66666666666666629659e-01,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.33333333333333314829e-01,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('trial_precision',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('trial_recall',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',1.0,1798153502424,'eccc03f46fc94dbeb261ff5a263e8089',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',1.0,1798153502424,'db99468144bb498989f36f477fa39a18',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',1.0,1798153502424,'db99468144bb498989f36f477fa39a18',0,0);
INSERT INTO "metrics" VALUES('fold_f1',1.0,1798153502424,'db99468144bb498989f36f477fa39a18',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',1.0,1798153502424,'db99468144bb498989f36f477fa39a18',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.0,1798153502424,'db99468144bb498989f36f477fa39a18',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.6,1798153502424,'db99468144bb498989f36f477fa39a18',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153502424,'db99468144bb498989f36f477fa39a18',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',0.375,1798153502424,'db99468144bb498989f36f477fa39a18',0,0);
INSERT INTO "metrics" VALUES('fold_precision',1.0,1798153502424,'db99468144bb498989f36f477fa39a18',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',1.0,1798153502424,'db99468144bb498989f36f477fa39a18',0,0);
INSERT INTO "metrics" VALUES('fold_recall',1.0,1798153502424,'db99468144bb498989f36f477fa39a18',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',1.0,1798153502424,'db99468144bb498989f36f477fa39a18',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',1.0,1798153502424,'db99468144bb498989f36f477fa39a18',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',1.0,1798153502424,'db99468144bb498989f36f477fa39a18',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',1.0,1798153502424,'db99468144bb498989f36f477fa39a18',0,0);
INSERT INTO "metrics" VALUES('accuracy',9.16666666666666629659e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',5.1368631678314224942e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('accuracy_sd',1.4433756729740646052e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',0.875,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',0.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_sd',1.76776695296636893184e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('blind_order',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('blind_stimulus',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('blind_subject',0.5,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('f1',9.33333333333333237114e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('f1_high',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('f1_low',0.610949053425397,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('f1_macro',8.66666666666666696272e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',0.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('f1_macro_sd',1.88561808316412643504e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',0.25,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',1,0);
INSERT INTO "metrics" VALUES('majority_accuracy',6.66666666666666629659e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.33333333333333314829e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',0.9,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',0.875,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',9.23076923076923128164e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',8.90109890109890056208e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',0.25,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',0.6,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',0.375,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',8.57142857142857095276e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',9.28571428571428603149e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',0.875,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',9.5833333333333337034e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.75,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('precision',8.88888888888888839545e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('precision_high',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('precision_low',3.51581755708995080667e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('precision_macro',9.16666666666666629659e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',0.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('recall',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('recall_high',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('recall_low',4.78176249895018501412e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('recall_macro',0.875,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',0.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('roc_auc',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',4.78176249895018501412e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('sensitivity',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',4.78176249895018501412e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('specificity',0.75,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('specificity_low',0.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('trial_f1',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',0.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',6.66666666666666629659e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.33333333333333314829e-01,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('trial_precision',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('trial_recall',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',1.0,1798153503114,'eba5c93b47e8414587ec4210f7394fbb',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.9,1798153503114,'476de06157db473cb4b61f488721cad5',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.875,1798153503114,'476de06157db473cb4b61f488721cad5',0,0);
INSERT INTO "metrics" VALUES('fold_f1',9.23076923076923128164e-01,1798153503114,'476de06157db473cb4b61f488721cad5',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',8.90109890109890056208e-01,1798153503114,'476de06157db473cb4b61f488721cad5',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.25,1798153503114,'476de06157db473cb4b61f488721cad5',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.6,1798153503114,'476de06157db473cb4b61f488721cad5',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153503114,'476de06157db473cb4b61f488721cad5',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',0.375,1798153503114,'476de06157db473cb4b61f488721cad5',0,0);
INSERT INTO "metrics" VALUES('fold_precision',8.57142857142857095276e-01,1798153503114,'476de06157db473cb4b61f488721cad5',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',9.28571428571428603149e-01,1798153503114,'476de06157db473cb4b61f488721cad5',0,0);
INSERT INTO "metrics" VALUES('fold_recall',1.0,1798153503114,'476de06157db473cb4b61f488721cad5',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.875,1798153503114,'476de06157db473cb4b61f488721cad5',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',9.5833333333333337034e-01,1798153503114,'476de06157db473cb4b61f488721cad5',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',1.0,1798153503114,'476de06157db473cb4b61f488721cad5',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.75,1798153503114,'476de06157db473cb4b61f488721cad5',0,0);
INSERT INTO "metrics" VALUES('accuracy',0.625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',8.70485412207808284534e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',3.79514587792191715465e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('accuracy_sd',0.0625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',0.625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',8.70485412207808284534e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',3.79514587792191715465e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_sd',0.0625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('blind_order',1.0,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('blind_stimulus',1.0,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('f1',6.2222222222222223209e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('f1_high',9.24581835705734267349e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('f1_low',3.19862608738710196831e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('f1_macro',6.22035480859010281307e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',0.868693056644322,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',3.75377905073698614479e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('f1_macro_sd',6.2798430048877543208e-02,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',0.375,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',8.65970824415616569069e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153503811,'2fcdc421663140c88b48958f87c80fb3',1,0);
INSERT INTO "metrics" VALUES('folds_done',2.0,1798153503819,'2fcdc421663140c88b48958f87c80fb3',2,0);
INSERT INTO "metrics" VALUES('folds_done',3.0,1798153503880,'2fcdc421663140c88b48958f87c80fb3',3,0);
INSERT INTO "metrics" VALUES('majority_accuracy',0.5,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.33333333333333314829e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',0.625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',0.625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',0.625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',0.625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',0.375,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',0.5,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.33333333333333314829e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',0.625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',0.625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',0.625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',0.625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',7.17013888888888839545e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',0.625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('precision',6.2857142857142855874e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('precision_high',9.25482674833082663568e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('precision_low',3.31660182309774509423e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('precision_macro',0.629100529100529,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',8.78897826041329155444e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',3.79303232159728942463e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('recall',0.625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('recall_high',1.0,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('recall_low',1.34029175584383375419e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('recall_macro',0.625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',8.70485412207808284534e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',3.79514587792191715465e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('roc_auc',7.0833333333333337034e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',1.18614557362043848698e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('sensitivity',0.625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',1.34029175584383375419e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('specificity',0.625,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('specificity_low',1.34029175584383375419e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',8.3333333333333337034e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',8.3333333333333337034e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('trial_f1',8.38095238095238115327e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',8.26455026455026442455e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',1.66666666666666657414e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',0.5,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.33333333333333314829e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('trial_precision',8.88888888888888839545e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',8.77777777777777767909e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('trial_recall',8.3333333333333337034e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',8.3333333333333337034e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',8.54166666666666629659e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',8.3333333333333337034e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',8.3333333333333337034e-01,1798153503880,'2fcdc421663140c88b48958f87c80fb3',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.6875,1798153503880,'fbd2ebbfd9634483ba45611e762e0aa0',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.6875,1798153503880,'fbd2ebbfd9634483ba45611e762e0aa0',0,0);
INSERT INTO "metrics" VALUES('fold_f1',6.66666666666666629659e-01,1798153503880,'fbd2ebbfd9634483ba45611e762e0aa0',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',6.86274509803921572981e-01,1798153503880,'fbd2ebbfd9634483ba45611e762e0aa0',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.25,1798153503880,'fbd2ebbfd9634483ba45611e762e0aa0',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.5,1798153503880,'fbd2ebbfd9634483ba45611e762e0aa0',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153503880,'fbd2ebbfd9634483ba45611e762e0aa0',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153503880,'fbd2ebbfd9634483ba45611e762e0aa0',0,0);
INSERT INTO "metrics" VALUES('fold_precision',7.14285714285714301574e-01,1798153503880,'fbd2ebbfd9634483ba45611e762e0aa0',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',6.90476190476190465616e-01,1798153503880,'fbd2ebbfd9634483ba45611e762e0aa0',0,0);
INSERT INTO "metrics" VALUES('fold_recall',0.625,1798153503880,'fbd2ebbfd9634483ba45611e762e0aa0',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.6875,1798153503880,'fbd2ebbfd9634483ba45611e762e0aa0',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',0.84375,1798153503880,'fbd2ebbfd9634483ba45611e762e0aa0',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',0.625,1798153503880,'fbd2ebbfd9634483ba45611e762e0aa0',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.75,1798153503880,'fbd2ebbfd9634483ba45611e762e0aa0',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.5625,1798153503880,'83bf87bffeb642bfa1384a323c795053',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.5625,1798153503880,'83bf87bffeb642bfa1384a323c795053',0,0);
INSERT INTO "metrics" VALUES('fold_f1',5.33333333333333325931e-01,1798153503880,'83bf87bffeb642bfa1384a323c795053',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',5.60784313725490202173e-01,1798153503880,'83bf87bffeb642bfa1384a323c795053',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.375,1798153503880,'83bf87bffeb642bfa1384a323c795053',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.5,1798153503880,'83bf87bffeb642bfa1384a323c795053',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153503880,'83bf87bffeb642bfa1384a323c795053',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153503880,'83bf87bffeb642bfa1384a323c795053',0,0);
INSERT INTO "metrics" VALUES('fold_precision',5.7142857142857139685e-01,1798153503880,'83bf87bffeb642bfa1384a323c795053',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',5.63492063492063488538e-01,1798153503880,'83bf87bffeb642bfa1384a323c795053',0,0);
INSERT INTO "metrics" VALUES('fold_recall',0.5,1798153503880,'83bf87bffeb642bfa1384a323c795053',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.5625,1798153503880,'83bf87bffeb642bfa1384a323c795053',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',0.546875,1798153503880,'83bf87bffeb642bfa1384a323c795053',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',0.5,1798153503880,'83bf87bffeb642bfa1384a323c795053',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.625,1798153503880,'83bf87bffeb642bfa1384a323c795053',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.625,1798153503880,'758dcb174493497c96493f4b3c34a9dc',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.625,1798153503880,'758dcb174493497c96493f4b3c34a9dc',0,0);
INSERT INTO "metrics" VALUES('fold_f1',6.66666666666666629659e-01,1798153503880,'758dcb174493497c96493f4b3c34a9dc',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',6.19047619047619068766e-01,1798153503880,'758dcb174493497c96493f4b3c34a9dc',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.5,1798153503880,'758dcb174493497c96493f4b3c34a9dc',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.5,1798153503880,'758dcb174493497c96493f4b3c34a9dc',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153503880,'758dcb174493497c96493f4b3c34a9dc',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1798153503880,'758dcb174493497c96493f4b3c34a9dc',0,0);
INSERT INTO "metrics" VALUES('fold_precision',0.6,1798153503880,'758dcb174493497c96493f4b3c34a9dc',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',6.33333333333333303727e-01,1798153503880,'758dcb174493497c96493f4b3c34a9dc',0,0);
INSERT INTO "metrics" VALUES('fold_recall',0.75,1798153503880,'758dcb174493497c96493f4b3c34a9dc',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.625,1798153503880,'758dcb174493497c96493f4b3c34a9dc',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',0.734375,1798153503880,'758dcb174493497c96493f4b3c34a9dc',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',0.75,1798153503880,'758dcb174493497c96493f4b3c34a9dc',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.5,1798153503880,'758dcb174493497c96493f4b3c34a9dc',0,0);
INSERT INTO "metrics" VALUES('accuracy',7.29166666666666629659e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',1.0,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',3.18391003684701245912e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('accuracy_sd',9.54703269782466723558e-02,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',6.70833333333333281522e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',7.00540732288700285224e-02,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_sd',1.39629967334300331138e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('blind_order',5.86111111111111138249e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('blind_stimulus',7.38888888888888928363e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('blind_subject',0.5,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('f1',7.94444444444444397568e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('f1_high',9.74912865232054226538e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('f1_low',6.13976023656834568598e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('f1_macro',6.59477124183006524482e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',1.0,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',0.0,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('f1_macro_sd',1.56006650817587827484e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',5.41666666666666629659e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',1.0,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153504898,'9465b338860e4fe9b58d9e2736933a75',1,0);
INSERT INTO "metrics" VALUES('folds_done',2.0,1798153504979,'9465b338860e4fe9b58d9e2736933a75',2,0);
INSERT INTO "metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',7.29166666666666629659e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',6.9642857142857139685e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',7.93650793650793606737e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',6.99855699855699842082e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',0.5,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',7.14285714285714301574e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',7.41758241758241787522e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',8.92857142857142904723e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',6.9642857142857139685e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',7.8482142857142855874e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',8.92857142857142904723e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.5,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('precision',7.38095238095238137532e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('precision_high',1.0,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('precision_low',2.68637337543191245803e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('precision_macro',7.48677248677248718955e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',1.0,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',8.27175547980479874965e-02,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('recall',8.83333333333333303727e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('recall_high',1.0,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('recall_low',3.41928070966201258507e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('recall_macro',6.70833333333333281522e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',7.00540732288700285224e-02,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('roc_auc',7.92534722222222209886e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',9.62970875082401200906e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',6.22098569362043218866e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('sensitivity',8.83333333333333303727e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',3.41928070966201258507e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('specificity',4.58333333333333314829e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('specificity_low',0.0,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',0.75,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',6.9444444444444430875e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('trial_f1',7.77777777777777790113e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',0.688888888888889,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',4.44444444444444475283e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('trial_precision',8.09523809523809645405e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',8.49206349206349186964e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('trial_recall',8.3333333333333337034e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',6.9444444444444430875e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',9.01388888888888906159e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',8.3333333333333337034e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',5.55555555555555469204e-01,1798153504979,'9465b338860e4fe9b58d9e2736933a75',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',7.91666666666666629659e-01,1798153504979,'5dd1b3da14ac4907913a63c86d12c255',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',7.64285714285714234961e-01,1798153504979,'5dd1b3da14ac4907913a63c86d12c255',0,0);
INSERT INTO "metrics" VALUES('fold_f1',8.38709677419354870941e-01,1798153504979,'5dd1b3da14ac4907913a63c86d12c255',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',7.72296015180265693622e-01,1798153504979,'5dd1b3da14ac4907913a63c86d12c255',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.4,1798153504979,'5dd1b3da14ac4907913a63c86d12c255',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153504979,'5dd1b3da14ac4907913a63c86d12c255',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153504979,'5dd1b3da14ac4907913a63c86d12c255',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153504979,'5dd1b3da14ac4907913a63c86d12c255',0,0);
INSERT INTO "metrics" VALUES('fold_precision',7.64705882352941124224e-01,1798153504979,'5dd1b3da14ac4907913a63c86d12c255',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',8.10924369747899165261e-01,1798153504979,'5dd1b3da14ac4907913a63c86d12c255',0,0);
INSERT INTO "metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153504979,'5dd1b3da14ac4907913a63c86d12c255',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',7.64285714285714234961e-01,1798153504979,'5dd1b3da14ac4907913a63c86d12c255',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',8.7857142857142855874e-01,1798153504979,'5dd1b3da14ac4907913a63c86d12c255',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153504979,'5dd1b3da14ac4907913a63c86d12c255',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.6,1798153504979,'5dd1b3da14ac4907913a63c86d12c255',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',6.66666666666666629659e-01,1798153504979,'1f61db76f90d447fa59b89690b03aafe',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',6.2857142857142855874e-01,1798153504979,'1f61db76f90d447fa59b89690b03aafe',0,0);
INSERT INTO "metrics" VALUES('fold_f1',0.75,1798153504979,'1f61db76f90d447fa59b89690b03aafe',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',0.625,1798153504979,'1f61db76f90d447fa59b89690b03aafe',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.6,1798153504979,'1f61db76f90d447fa59b89690b03aafe',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153504979,'1f61db76f90d447fa59b89690b03aafe',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153504979,'1f61db76f90d447fa59b89690b03aafe',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153504979,'1f61db76f90d447fa59b89690b03aafe',0,0);
INSERT INTO "metrics" VALUES('fold_precision',6.66666666666666629659e-01,1798153504979,'1f61db76f90d447fa59b89690b03aafe',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',6.66666666666666629659e-01,1798153504979,'1f61db76f90d447fa59b89690b03aafe',0,0);
INSERT INTO "metrics" VALUES('fold_recall',8.57142857142857095276e-01,1798153504979,'1f61db76f90d447fa59b89690b03aafe',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',6.2857142857142855874e-01,1798153504979,'1f61db76f90d447fa59b89690b03aafe',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',6.78571428571428603149e-01,1798153504979,'1f61db76f90d447fa59b89690b03aafe',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',8.57142857142857095276e-01,1798153504979,'1f61db76f90d447fa59b89690b03aafe',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.4,1798153504979,'1f61db76f90d447fa59b89690b03aafe',0,0);
INSERT INTO "metrics" VALUES('accuracy',6.04166666666666629659e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',1.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',4.43737982257389473872e-02,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('accuracy_sd',1.30104124966633316606e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',5.66666666666666762885e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',0.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_sd',1.58989866902824267258e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('blind_order',3.38888888888888850647e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('blind_stimulus',0.425,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('blind_subject',0.5,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('f1',6.9855072463768108637e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('f1_high',1.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('f1_low',2.68149913691528740677e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('f1_macro',5.52979066022544318848e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',1.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',0.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('f1_macro_sd',1.56239183542780130098e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',6.66666666666666629659e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',1.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153505886,'9009cf9d15d0407984b5c0b22b3c94a0',1,0);
INSERT INTO "metrics" VALUES('folds_done',2.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',2,0);
INSERT INTO "metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',6.04166666666666629659e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',5.6785714285714283811e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',6.98412698412698373928e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',5.61327561327561341819e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',0.65,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',6.2857142857142855874e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',5.83516483516483441817e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',7.85714285714285698425e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',5.6785714285714283811e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',5.29464285714285720629e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',7.85714285714285698425e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.35,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('precision',6.27350427350427342076e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('precision_high',7.77543000098553482857e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('precision_low',4.77157854602301145785e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('precision_macro',5.91452991452991461152e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',1.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',0.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('recall',7.99999999999999933386e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('recall_high',1.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('recall_low',0.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('recall_macro',5.66666666666666762885e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',0.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('roc_auc',5.3888888888888886175e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',0.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('sensitivity',7.99999999999999933386e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',0.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('specificity',3.33333333333333314829e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('specificity_low',0.0,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',0.625,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',5.80555555555555602431e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('trial_f1',7.18518518518518445326e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',5.57671957671957652102e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',0.638888888888889,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('trial_precision',6.57142857142857139685e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',5.50793650793650724217e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('trial_recall',7.99999999999999933386e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',5.80555555555555602431e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',5.11805555555555513613e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',7.99999999999999933386e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',3.61111111111111104943e-01,1798153505958,'9009cf9d15d0407984b5c0b22b3c94a0',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',5.8333333333333337034e-01,1798153505958,'eb9034949924453c9364e37ad4bf917f',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',5.57142857142857161889e-01,1798153505958,'eb9034949924453c9364e37ad4bf917f',0,0);
INSERT INTO "metrics" VALUES('fold_f1',6.66666666666666629659e-01,1798153505958,'eb9034949924453c9364e37ad4bf917f',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',5.55555555555555580227e-01,1798153505958,'eb9034949924453c9364e37ad4bf917f',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.6,1798153505958,'eb9034949924453c9364e37ad4bf917f',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153505958,'eb9034949924453c9364e37ad4bf917f',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153505958,'eb9034949924453c9364e37ad4bf917f',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153505958,'eb9034949924453c9364e37ad4bf917f',0,0);
INSERT INTO "metrics" VALUES('fold_precision',0.625,1798153505958,'eb9034949924453c9364e37ad4bf917f',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',0.5625,1798153505958,'eb9034949924453c9364e37ad4bf917f',0,0);
INSERT INTO "metrics" VALUES('fold_recall',7.14285714285714301574e-01,1798153505958,'eb9034949924453c9364e37ad4bf917f',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',5.57142857142857161889e-01,1798153505958,'eb9034949924453c9364e37ad4bf917f',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',5.42857142857142815906e-01,1798153505958,'eb9034949924453c9364e37ad4bf917f',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',7.14285714285714301574e-01,1798153505958,'eb9034949924453c9364e37ad4bf917f',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.4,1798153505958,'eb9034949924453c9364e37ad4bf917f',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.625,1798153505958,'03252ef1f38d460b8799fe774391a2d4',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',5.78571428571428514331e-01,1798153505958,'03252ef1f38d460b8799fe774391a2d4',0,0);
INSERT INTO "metrics" VALUES('fold_f1',7.27272727272727292913e-01,1798153505958,'03252ef1f38d460b8799fe774391a2d4',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',5.63636363636363713069e-01,1798153505958,'03252ef1f38d460b8799fe774391a2d4',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.7,1798153505958,'03252ef1f38d460b8799fe774391a2d4',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153505958,'03252ef1f38d460b8799fe774391a2d4',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153505958,'03252ef1f38d460b8799fe774391a2d4',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153505958,'03252ef1f38d460b8799fe774391a2d4',0,0);
INSERT INTO "metrics" VALUES('fold_precision',0.631578947368421,1798153505958,'03252ef1f38d460b8799fe774391a2d4',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',6.15789473684210442172e-01,1798153505958,'03252ef1f38d460b8799fe774391a2d4',0,0);
INSERT INTO "metrics" VALUES('fold_recall',8.57142857142857095276e-01,1798153505958,'03252ef1f38d460b8799fe774391a2d4',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',5.78571428571428514331e-01,1798153505958,'03252ef1f38d460b8799fe774391a2d4',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',5.0357142857142855874e-01,1798153505958,'03252ef1f38d460b8799fe774391a2d4',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',8.57142857142857095276e-01,1798153505958,'03252ef1f38d460b8799fe774391a2d4',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.3,1798153505958,'03252ef1f38d460b8799fe774391a2d4',0,0);
INSERT INTO "metrics" VALUES('accuracy',7.7083333333333337034e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',1.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',9.40767553754939811483e-02,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('accuracy_sd',1.57288217401473945367e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',7.12499999999999911182e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',0.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_sd',2.05944639270956630916e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('blind_order',5.86111111111111138249e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('blind_stimulus',7.38888888888888928363e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('blind_subject',0.5,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('f1',8.38888888888888906159e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('f1_high',1.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('f1_low',4.43936164728420901148e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('f1_macro',7.013071895424837221e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',1.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',0.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('f1_macro_sd',2.20676089984883222472e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',0.5,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',1.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153506585,'36d164787ba84f17b7f134bd469c866c',1,0);
INSERT INTO "metrics" VALUES('folds_done',2.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',2,0);
INSERT INTO "metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',7.7083333333333337034e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',7.39285714285714323779e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',8.25396825396825351006e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',0.746031746031746,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',4.49999999999999955591e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',7.42857142857142882519e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',7.94505494505494569423e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',9.28571428571428603149e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',7.39285714285714323779e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',8.07142857142857161889e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',9.28571428571428603149e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.55,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('precision',7.85714285714285698425e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('precision_high',1.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('precision_low',0.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('precision_macro',0.791005291005291,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',1.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',0.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('recall',9.24999999999999933386e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('recall_high',1.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('recall_low',6.40406272478585503193e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('recall_macro',7.12499999999999911182e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',0.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('roc_auc',8.01215277777777679091e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',0.24980885901852,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('sensitivity',9.24999999999999933386e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',6.40406272478585503193e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('specificity',0.5,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('specificity_low',0.0,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',0.75,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',7.02777777777777834522e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('trial_f1',8.0591630591630591951e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',7.01106301106301121883e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',4.44444444444444475283e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('trial_precision',7.93650793650793606737e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',7.80158730158730162607e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('trial_recall',0.85,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',7.02777777777777834522e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',8.66666666666666696272e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',0.85,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',5.55555555555555469204e-01,1798153506651,'36d164787ba84f17b7f134bd469c866c',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',7.91666666666666629659e-01,1798153506651,'81a5a7e6ade64a2683511e5720cb15fa',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',7.64285714285714234961e-01,1798153506651,'81a5a7e6ade64a2683511e5720cb15fa',0,0);
INSERT INTO "metrics" VALUES('fold_f1',8.38709677419354870941e-01,1798153506651,'81a5a7e6ade64a2683511e5720cb15fa',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',7.72296015180265693622e-01,1798153506651,'81a5a7e6ade64a2683511e5720cb15fa',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.4,1798153506651,'81a5a7e6ade64a2683511e5720cb15fa',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153506651,'81a5a7e6ade64a2683511e5720cb15fa',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153506651,'81a5a7e6ade64a2683511e5720cb15fa',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153506651,'81a5a7e6ade64a2683511e5720cb15fa',0,0);
INSERT INTO "metrics" VALUES('fold_precision',7.64705882352941124224e-01,1798153506651,'81a5a7e6ade64a2683511e5720cb15fa',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',8.10924369747899165261e-01,1798153506651,'81a5a7e6ade64a2683511e5720cb15fa',0,0);
INSERT INTO "metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153506651,'81a5a7e6ade64a2683511e5720cb15fa',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',7.64285714285714234961e-01,1798153506651,'81a5a7e6ade64a2683511e5720cb15fa',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',8.64285714285714323779e-01,1798153506651,'81a5a7e6ade64a2683511e5720cb15fa',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153506651,'81a5a7e6ade64a2683511e5720cb15fa',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.6,1798153506651,'81a5a7e6ade64a2683511e5720cb15fa',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.75,1798153506651,'5238164659d54943ba10d190b30f98e3',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',7.14285714285714301574e-01,1798153506651,'5238164659d54943ba10d190b30f98e3',0,0);
INSERT INTO "metrics" VALUES('fold_f1',0.8125,1798153506651,'5238164659d54943ba10d190b30f98e3',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',0.71875,1798153506651,'5238164659d54943ba10d190b30f98e3',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.5,1798153506651,'5238164659d54943ba10d190b30f98e3',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153506651,'5238164659d54943ba10d190b30f98e3',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153506651,'5238164659d54943ba10d190b30f98e3',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153506651,'5238164659d54943ba10d190b30f98e3',0,0);
INSERT INTO "metrics" VALUES('fold_precision',7.22222222222222209886e-01,1798153506651,'5238164659d54943ba10d190b30f98e3',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',7.77777777777777790113e-01,1798153506651,'5238164659d54943ba10d190b30f98e3',0,0);
INSERT INTO "metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153506651,'5238164659d54943ba10d190b30f98e3',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',7.14285714285714301574e-01,1798153506651,'5238164659d54943ba10d190b30f98e3',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',7.42857142857142882519e-01,1798153506651,'5238164659d54943ba10d190b30f98e3',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153506651,'5238164659d54943ba10d190b30f98e3',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.5,1798153506651,'5238164659d54943ba10d190b30f98e3',0,0);
INSERT INTO "metrics" VALUES('accuracy',8.9583333333333337034e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',1.0,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',3.36040464892405688068e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('accuracy_sd',1.30104124966633316606e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',8.79166666666666762885e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',1.98149249691834450359e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_sd',1.58278499276854861532e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('blind_order',9.5833333333333337034e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('blind_stimulus',9.5833333333333337034e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('blind_subject',0.5,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('blind_time',7.38888888888888928363e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('f1',9.19786096256684504446e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('f1_high',1.0,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('f1_low',5.20597674309535518588e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('f1_macro',8.82115270350564473211e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',1.0,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',2.23411471009260620412e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('f1_macro_sd',1.53092485197580785438e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',2.08333333333333342585e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',1.0,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153507307,'f79ea81569d249199b59937c521a968b',1,0);
INSERT INTO "metrics" VALUES('folds_done',2.0,1798153507429,'f79ea81569d249199b59937c521a968b',2,0);
INSERT INTO "metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',8.9583333333333337034e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',8.8214285714285711748e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('pooled_f1',9.15254237288135596983e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',8.90059551076500254929e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',1.99999999999999955591e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('pooled_precision',8.70967741935483874549e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',9.06072106261859522291e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('pooled_recall',9.64285714285714301574e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',8.8214285714285711748e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',9.25892857142857184093e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',9.64285714285714301574e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.8,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('precision',8.79629629629629650189e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('precision_high',1.0,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('precision_low',3.4069252523959003831e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('precision_macro',8.98148148148148250946e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',1.0,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',3.33327495242030091837e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('recall',9.66666666666666674068e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('recall_high',1.0,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('recall_low',7.18252895491472642675e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('recall_macro',8.79166666666666762885e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',1.98149249691834450359e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('roc_auc',9.20833333333333392545e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',5.39263392619213743905e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('sensitivity',9.66666666666666674068e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',7.18252895491472642675e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('specificity',7.91666666666666629659e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('specificity_low',0.0,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',9.5833333333333337034e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',9.66666666666666674068e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('trial_f1',9.62962962962962909507e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',9.57671957671957674307e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',0.0,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('trial_precision',1.0,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',9.5833333333333337034e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('trial_recall',9.33333333333333237114e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',9.66666666666666674068e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',9.66666666666666674068e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',9.33333333333333237114e-01,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',1.0,1798153507429,'f79ea81569d249199b59937c521a968b',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.875,1798153507429,'03c8238eadfa4ee28bc86c7f36ffe9b0',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.85,1798153507429,'03c8238eadfa4ee28bc86c7f36ffe9b0',0,0);
INSERT INTO "metrics" VALUES('fold_f1',9.03225806451612878156e-01,1798153507429,'03c8238eadfa4ee28bc86c7f36ffe9b0',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',8.63377609108159305151e-01,1798153507429,'03c8238eadfa4ee28bc86c7f36ffe9b0',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',3.00000000000000044408e-01,1798153507429,'03c8238eadfa4ee28bc86c7f36ffe9b0',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153507429,'03c8238eadfa4ee28bc86c7f36ffe9b0',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153507429,'03c8238eadfa4ee28bc86c7f36ffe9b0',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153507429,'03c8238eadfa4ee28bc86c7f36ffe9b0',0,0);
INSERT INTO "metrics" VALUES('fold_precision',8.23529411764705843168e-01,1798153507429,'03c8238eadfa4ee28bc86c7f36ffe9b0',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',9.11764705882352921584e-01,1798153507429,'03c8238eadfa4ee28bc86c7f36ffe9b0',0,0);
INSERT INTO "metrics" VALUES('fold_recall',1.0,1798153507429,'03c8238eadfa4ee28bc86c7f36ffe9b0',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.85,1798153507429,'03c8238eadfa4ee28bc86c7f36ffe9b0',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',0.925,1798153507429,'03c8238eadfa4ee28bc86c7f36ffe9b0',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',1.0,1798153507429,'03c8238eadfa4ee28bc86c7f36ffe9b0',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.7,1798153507429,'03c8238eadfa4ee28bc86c7f36ffe9b0',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',9.16666666666666629659e-01,1798153507429,'1ec602d3d7e84593bfeae8ae853aaf2f',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',9.14285714285714368187e-01,1798153507429,'1ec602d3d7e84593bfeae8ae853aaf2f',0,0);
INSERT INTO "metrics" VALUES('fold_f1',9.28571428571428603149e-01,1798153507429,'1ec602d3d7e84593bfeae8ae853aaf2f',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',9.14285714285714368187e-01,1798153507429,'1ec602d3d7e84593bfeae8ae853aaf2f',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',9.99999999999999777955e-02,1798153507429,'1ec602d3d7e84593bfeae8ae853aaf2f',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1798153507429,'1ec602d3d7e84593bfeae8ae853aaf2f',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1798153507429,'1ec602d3d7e84593bfeae8ae853aaf2f',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1798153507429,'1ec602d3d7e84593bfeae8ae853aaf2f',0,0);
INSERT INTO "metrics" VALUES('fold_precision',9.28571428571428603149e-01,1798153507429,'1ec602d3d7e84593bfeae8ae853aaf2f',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',9.14285714285714368187e-01,1798153507429,'1ec602d3d7e84593bfeae8ae853aaf2f',0,0);
INSERT INTO "metrics" VALUES('fold_recall',9.28571428571428603149e-01,1798153507429,'1ec602d3d7e84593bfeae8ae853aaf2f',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',9.14285714285714368187e-01,1798153507429,'1ec602d3d7e84593bfeae8ae853aaf2f',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',9.32142857142857161889e-01,1798153507429,'1ec602d3d7e84593bfeae8ae853aaf2f',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1798153507429,'1ec602d3d7e84593bfeae8ae853aaf2f',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.9,1798153507429,'1ec602d3d7e84593bfeae8ae853aaf2f',0,0);
INSERT INTO "metrics" VALUES('folds_done',1.0,1798153535964,'62a0e156fcde4b358ca94029ba1f79cc',1,0);
INSERT INTO "metrics" VALUES('search_best',0.8,1798153535964,'15fa15db7b3c4858bb6b8620c5623ddc',0,0);
INSERT INTO "metrics" VALUES('search_best',0.85,1798153535964,'15fa15db7b3c4858bb6b8620c5623ddc',1,0);
INSERT INTO "metrics" VALUES('search_best',0.85,1798153535964,'15fa15db7b3c4858bb6b8620c5623ddc',2,0);
INSERT INTO "metrics" VALUES('search_best',0.85,1798153535964,'15fa15db7b3c4858bb6b8620c5623ddc',3,0);
INSERT INTO "metrics" VALUES('search_best',0.85,1798153535964,'15fa15db7b3c4858bb6b8620c5623ddc',4,0);
INSERT INTO "metrics" VALUES('search_best',0.85,1798153535964,'15fa15db7b3c4858bb6b8620c5623ddc',5,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',0.8,1798153535964,'541151ac13a545efb397ea4fa5b1e143',0,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',0.85,1798153535964,'37c57f527eec42a5b43eeab862b29b8a',0,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',0.85,1798153535964,'4a1521f71ebc47339b8e03971905b297',0,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',0.85,1798153535964,'fe7a169aa7ec43f3be6d57a21b33ecd0',0,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',0.8,1798153535964,'3cbf82d81e7443d093aedb52ae81ced8',0,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',0.85,1798153535964,'0987a51e697c40298b3dccf5bafb856f',0,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',1.0,1798153535986,'9949e90ce8394b41939493eece492eab',0,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',1.0,1798153535998,'60b6f957469547a7b731cdb416f84778',0,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',0.5,1798153536009,'f1fda8e3baa74c05a9ddc273f4226571',0,0);
CREATE TABLE "model_definitions" (
	model_definition_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	secret_id VARCHAR(36), 
	provider VARCHAR(64) NOT NULL, 
	model_name VARCHAR(256) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_definitions_pk PRIMARY KEY (model_definition_id), 
	CONSTRAINT fk_model_definitions_secret_id FOREIGN KEY(secret_id) REFERENCES secrets (secret_id) ON DELETE SET NULL, 
	CONSTRAINT uq_model_definitions_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE "model_version_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_tag_pk PRIMARY KEY (workspace, "key", name, version), 
	CONSTRAINT fk_model_version_tags_model_versions FOREIGN KEY(workspace, name, version) REFERENCES model_versions (workspace, name, version) ON UPDATE CASCADE
);
CREATE TABLE "model_versions" (
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	user_id VARCHAR(256), 
	current_stage VARCHAR(20), 
	source VARCHAR(500), 
	run_id VARCHAR(32), 
	status VARCHAR(20), 
	status_message VARCHAR(500), 
	run_link VARCHAR(500), 
	storage_location VARCHAR(500), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT fk_model_versions_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE online_scoring_configs (
	online_scoring_config_id VARCHAR(36) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	sample_rate FLOAT NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	filter_string TEXT, 
	CONSTRAINT online_scoring_config_pk PRIMARY KEY (online_scoring_config_id), 
	CONSTRAINT fk_online_scoring_configs_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE, 
	CONSTRAINT fk_online_scoring_configs_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
CREATE TABLE "params" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000) NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT param_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "params" VALUES('dataset','synthetic','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('test_dataset','none','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('target','usual','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('feature','band_power','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('smoothing','none','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('adapt','none','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('scaler','standard','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('selector','none','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('encoder','none','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('model','logreg','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('protocol','loso','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('search','none','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('budget','quick','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('paper','none','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('recipe','none','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('experiment','none','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('dataset.subjects','3','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('dataset.exclude','null','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('dataset.n_trials','8','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('dataset.n_sessions','1','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('dataset.seconds','4','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('dataset.effect','1.0','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('dataset.seed','0','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('target.name','null','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('target.threshold','null','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('target.ties','low','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('target.classes','null','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('scaler.kind','standard','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('scaler.fit_on','train','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('model.C','1.0','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('model.class_weight','null','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('model.max_iter','1000','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('protocol.unit','subject','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('protocol.scope','pooled','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('protocol.validate_on','train','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('protocol.inner_unit','null','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('protocol.refit','true','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('preprocess.channels','null','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('preprocess.crop','null','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('preprocess.middle','null','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('preprocess.band','null','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('preprocess.notch','null','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('preprocess.resample','null','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('preprocess.reference','null','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('preprocess.ica','false','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('preprocess.baseline','none','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('window.seconds','2','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('window.overlap','0','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('seed','0','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('control','none','1354593f6c6a4eb79460094916810682');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "params" VALUES('dataset','synthetic','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('test_dataset','none','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('target','usual','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('feature','band_power','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('smoothing','none','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('adapt','none','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('scaler','standard','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('selector','none','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('encoder','none','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('model','knn','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('protocol','kfold','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('search','none','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('budget','quick','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('paper','none','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('recipe','none','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('experiment','none','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('dataset.subjects','3','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('dataset.exclude','null','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('dataset.n_trials','8','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('dataset.n_sessions','1','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('dataset.seconds','4','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('dataset.effect','1.0','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('dataset.seed','0','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('target.name','null','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('target.threshold','null','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('target.ties','low','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('target.classes','null','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('scaler.kind','standard','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('scaler.fit_on','all','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('model.n_neighbors','5','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('model.weights','uniform','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('protocol.n_splits','2','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('protocol.unit','window','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('protocol.scope','pooled','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('protocol.validate_on','train','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('protocol.inner_unit','null','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('protocol.refit','true','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('preprocess.channels','null','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('preprocess.crop','null','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('preprocess.middle','null','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('preprocess.band','null','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('preprocess.notch','null','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('preprocess.resample','null','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('preprocess.reference','null','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('preprocess.ica','false','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('preprocess.baseline','none','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('window.seconds','2','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('window.overlap','0','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('seed','0','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('control','none','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','96a8625b4da44636b3322b2286767843');
INSERT INTO "params" VALUES('dataset','synthetic','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('test_dataset','none','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('target','usual','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('feature','band_power','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('smoothing','none','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('adapt','none','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('scaler','standard','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('selector','none','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('encoder','none','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('model','logreg','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('protocol','kfold','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('search','optuna','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('budget','quick','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('paper','none','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('recipe','none','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('experiment','none','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('dataset.subjects','3','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('dataset.exclude','null','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('dataset.n_trials','8','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('dataset.n_sessions','1','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('dataset.seconds','4','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('dataset.effect','1.0','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('dataset.seed','0','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('target.name','null','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('target.threshold','null','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('target.ties','low','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('target.classes','null','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('scaler.kind','standard','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('scaler.fit_on','train','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('model.C','1.0','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('model.class_weight','null','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('model.max_iter','1000','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('model.space.C','[0.001, 0.01, 0.1, 1, 10]','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('protocol.n_splits','2','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('protocol.unit','trial','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('protocol.scope','pooled','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('protocol.validate_on','train','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('protocol.inner_unit','null','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('protocol.refit','true','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('search.n_trials','2','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('search.prune','true','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('search.n_folds','1','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('search.metric','balanced_accuracy','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('search.fit_on','train','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('preprocess.channels','null','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('preprocess.crop','null','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('preprocess.middle','null','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('preprocess.band','null','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('preprocess.notch','null','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('preprocess.resample','null','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('preprocess.reference','null','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('preprocess.ica','false','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('preprocess.baseline','none','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('window.seconds','2','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('window.overlap','0','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('seed','0','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('control','none','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "params" VALUES('chosen.model.C','10','784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "params" VALUES('model.C','10','734a79408f7543edba3fd240182e5978');
INSERT INTO "params" VALUES('model.C','0.1','9f8995a1c1b446ee995805b7559dbede');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "params" VALUES('chosen.model.C','10','607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "params" VALUES('model.C','10','9b45a76054fe40679f730acafc7f138e');
INSERT INTO "params" VALUES('model.C','10','d529579302c347088c6f11000cbd94a2');
INSERT INTO "params" VALUES('dataset','synthetic','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('test_dataset','none','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('target','usual','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('feature','band_power','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('smoothing','none','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('adapt','none','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('scaler','standard','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('selector','best_single','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('encoder','pca','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('model','logreg','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('protocol','kfold','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('search','none','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('budget','quick','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('paper','none','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('recipe','none','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('experiment','none','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('dataset.subjects','3','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('dataset.exclude','null','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('dataset.n_trials','8','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('dataset.n_sessions','1','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('dataset.seconds','4','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('dataset.effect','1.0','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('dataset.seed','0','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('target.name','null','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('target.threshold','null','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('target.ties','low','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('target.classes','null','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('scaler.kind','standard','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('scaler.fit_on','train','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('selector.feature.bands.theta','[4, 8]','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('selector.feature.bands.alpha','[8, 13]','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('selector.feature.bands.beta','[13, 30]','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('selector.feature.bands.gamma','[30, 45]','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('selector.feature.segment_seconds','1.0','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('selector.fit_on','train','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('selector.k','2','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('selector.scorer','fast','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('selector.n_folds','3','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('encoder.fit_on','train','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('encoder.n_components','0.95','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('model.C','1.0','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('model.class_weight','null','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('model.max_iter','1000','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('protocol.n_splits','2','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('protocol.unit','trial','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('protocol.scope','pooled','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('protocol.validate_on','train','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('protocol.inner_unit','null','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('protocol.refit','true','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('preprocess.channels','["F3", "F4", "FC1", "FC2"]','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('preprocess.crop','null','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('preprocess.middle','null','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('preprocess.band','null','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('preprocess.notch','null','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('preprocess.resample','null','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('preprocess.reference','null','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('preprocess.ica','false','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('preprocess.baseline','none','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('window.seconds','2','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('window.overlap','0','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('seed','0','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('control','none','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "params" VALUES('selected_channels','["F3", "FC2"]','5fb539e037fc4147932149849d0f78d6');
INSERT INTO "params" VALUES('selected_channels','["F4", "FC1"]','9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "params" VALUES('dataset','synthetic','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('test_dataset','none','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('target','usual','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('feature','band_power','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('smoothing','none','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('adapt','standardize','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('scaler','standard','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('selector','none','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('encoder','none','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('model','logreg','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('protocol','random_split','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('search','none','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('budget','quick','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('paper','none','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('recipe','none','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('experiment','none','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('dataset.subjects','3','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('dataset.exclude','null','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('dataset.n_trials','8','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('dataset.n_sessions','1','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('dataset.seconds','4','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('dataset.effect','1.0','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('dataset.seed','0','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('target.name','null','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('target.threshold','null','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('target.ties','low','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('target.classes','null','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('adapt.using','all','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('adapt.by','subject','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('adapt.class_ratio','null','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('scaler.kind','standard','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('scaler.fit_on','train','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('model.C','1.0','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('model.class_weight','null','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('model.max_iter','1000','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('protocol.test_size','0.2','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('protocol.unit','subject','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('protocol.scope','pooled','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('protocol.validate_on','train','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('protocol.inner_unit','null','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('protocol.refit','true','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('preprocess.channels','null','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('preprocess.crop','null','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('preprocess.middle','null','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('preprocess.band','null','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('preprocess.notch','null','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('preprocess.resample','null','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('preprocess.reference','null','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('preprocess.ica','false','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('preprocess.baseline','none','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('window.seconds','2','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('window.overlap','0','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('seed','0','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('control','none','384b641995db4b0eb3310daa8582e172');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "params" VALUES('dataset','synthetic','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('test_dataset','none','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('target','usual','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('feature','band_power','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('smoothing','none','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('adapt','calibrate','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('scaler','standard','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('selector','none','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('encoder','none','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('model','logreg','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('protocol','loso','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('search','none','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('budget','quick','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('paper','none','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('recipe','none','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('experiment','none','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('dataset.subjects','3','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('dataset.exclude','null','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('dataset.n_trials','8','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('dataset.n_sessions','1','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('dataset.seconds','4','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('dataset.effect','1.0','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('dataset.seed','0','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('target.name','null','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('target.threshold','null','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('target.ties','low','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('target.classes','null','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('adapt.k','1','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('scaler.kind','standard','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('scaler.fit_on','train','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('model.C','1.0','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('model.class_weight','null','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('model.max_iter','1000','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('protocol.unit','subject','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('protocol.scope','pooled','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('protocol.validate_on','train','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('protocol.inner_unit','null','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('protocol.refit','true','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('preprocess.channels','null','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('preprocess.crop','null','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('preprocess.middle','null','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('preprocess.band','null','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('preprocess.notch','null','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('preprocess.resample','null','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('preprocess.reference','null','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('preprocess.ica','false','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('preprocess.baseline','none','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('window.seconds','2','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('window.overlap','0','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('seed','0','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('control','none','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "params" VALUES('dataset','synthetic','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('test_dataset','none','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('target','usual','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('feature','band_power','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('smoothing','none','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('adapt','none','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('scaler','standard','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('selector','none','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('encoder','none','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('model','knn','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('protocol','kfold','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('search','none','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('budget','quick','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('paper','none','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('recipe','none','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('experiment','none','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('dataset.subjects','3','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('dataset.exclude','null','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('dataset.n_trials','8','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('dataset.n_sessions','1','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('dataset.seconds','4','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('dataset.effect','1.0','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('dataset.seed','0','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('target.name','null','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('target.threshold','null','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('target.ties','low','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('target.classes','null','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('scaler.kind','standard','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('scaler.fit_on','all','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('model.n_neighbors','5','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('model.weights','uniform','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('protocol.n_splits','2','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('protocol.unit','window','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('protocol.scope','pooled','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('protocol.validate_on','train','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('protocol.inner_unit','null','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('protocol.refit','true','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('preprocess.channels','null','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('preprocess.crop','null','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('preprocess.middle','null','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('preprocess.band','null','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('preprocess.notch','null','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('preprocess.resample','null','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('preprocess.reference','null','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('preprocess.ica','false','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('preprocess.baseline','none','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('window.seconds','2','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('window.overlap','0','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('seed','0','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('control','shuffled_labels','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','902526b9df404d64a1374aa44931a856');
INSERT INTO "params" VALUES('dataset','synthetic','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('test_dataset','none','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('target','stimulus_quadrant','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('feature','band_stats','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('smoothing','none','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('adapt','none','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('scaler','standard','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('selector','box_plot','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('encoder','none','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('model','svm','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('protocol','kfold','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('search','none','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('budget','quick','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('paper','george2019','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('recipe','none','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('experiment','none','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('dataset.subjects','3','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('dataset.exclude','null','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('dataset.n_trials','8','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('dataset.n_sessions','1','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('dataset.seconds','4','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('dataset.effect','1.0','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('dataset.seed','0','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('target.name','stimulus_quadrant','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('target.classes','["LALV", "HAHV"]','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('target.or_label','true','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 7]','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('feature.bands.alpha','[7, 13]','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('feature.statistics','all','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('feature.domain','spectrum','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('feature.order','4','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('scaler.kind','standard','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('scaler.fit_on','train','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('selector.fit_on','train','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('selector.k','3','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('selector.by','statistic','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('model.kernel','rbf','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('model.C','1.0','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('model.gamma','scale','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('model.class_weight','null','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('protocol.n_splits','2','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('protocol.unit','trial','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('protocol.scope','pooled','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('protocol.validate_on','train','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('protocol.inner_unit','null','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('protocol.refit','true','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('preprocess.channels','["Fp1", "F3", "F7", "FC5", "FC1", "Fp2", "Fz", "F4", "F8", "FC6", "FC2"]','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('preprocess.crop','null','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('preprocess.middle','null','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('preprocess.band','null','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('preprocess.notch','null','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('preprocess.resample','null','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('preprocess.reference','null','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('preprocess.ica','false','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('preprocess.baseline','none','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('window.seconds','null','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('window.overlap','0','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('seed','0','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('control','none','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "F3", "F7", "FC5", "FC1", "Fp2", "Fz", "F4", "F8", "FC6", "FC2"]','78f4c051f66540afafa06745a3909698');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "F3", "F7", "FC5", "FC1", "Fp2", "Fz", "F4", "F8", "FC6", "FC2"]','68bbfe216cdb4344893b673d950c0353');
INSERT INTO "params" VALUES('dataset','synthetic','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('test_dataset','none','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('target','usual','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('feature','differential_entropy','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('smoothing','kalman','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('adapt','none','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('scaler','standard','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('selector','none','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('encoder','none','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('model','logreg','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('protocol','random_split','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('search','none','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('budget','quick','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('paper','none','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('recipe','libeer_cross','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('experiment','none','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('dataset.subjects','5','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('dataset.exclude','null','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('dataset.n_trials','8','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('dataset.n_sessions','1','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('dataset.seconds','4','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('dataset.effect','1.0','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('dataset.seed','0','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('target.name','null','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('target.threshold','null','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('target.ties','low','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('target.classes','null','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 14]','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('feature.bands.beta','[14, 30]','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 50]','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('feature.bands.delta','[0.5, 4]','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('feature.order','4','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('smoothing.walk_variance','0.0001','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('smoothing.observation_variance','1.0','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('smoothing.first_variance','0.01','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('scaler.kind','standard','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('scaler.fit_on','train','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('model.C','1.0','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('model.class_weight','null','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('model.max_iter','1000','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('protocol.test_size','0.2','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('protocol.unit','subject','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('protocol.scope','pooled','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('protocol.validate_on','train','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('protocol.validation_size','0.25','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('protocol.inner_unit','null','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('protocol.refit','false','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('preprocess.channels','["F3", "F4", "FC1", "FC2"]','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('preprocess.crop','null','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('preprocess.middle','null','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('preprocess.band','[0.3, 50]','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('preprocess.notch','null','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('preprocess.resample','null','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('preprocess.reference','null','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('preprocess.ica','false','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('preprocess.baseline','none','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('window.seconds','1','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('window.overlap','0','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('seed','0','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('control','none','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "params" VALUES('selected_channels','["F3", "F4", "FC1", "FC2"]','9dabe5a3baab4b95a489399281830264');
INSERT INTO "params" VALUES('dataset','manifest','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('test_dataset','none','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('target','usual','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('feature','band_power','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('smoothing','none','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('adapt','none','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('scaler','standard','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('selector','none','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('encoder','none','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('model','logreg','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('protocol','loso','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('search','none','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('budget','quick','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('paper','none','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('recipe','none','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('experiment','none','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.path','study.csv','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.subjects','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.exclude','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.pattern','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.encoding','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.sfreq','128','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.unit','uV','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.channels','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.columns','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.names','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.orientation','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.variable','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.stream','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.label_column','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.events','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.seconds','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.bad_channels','drop','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('dataset.bad_spans','drop','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('target.name','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('target.threshold','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('target.ties','low','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('target.classes','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('scaler.kind','standard','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('scaler.fit_on','train','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('model.C','1.0','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('model.class_weight','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('model.max_iter','1000','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('protocol.unit','subject','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('protocol.scope','pooled','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('protocol.validate_on','train','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('protocol.inner_unit','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('protocol.refit','true','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('preprocess.channels','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('preprocess.crop','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('preprocess.middle','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('preprocess.band','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('preprocess.notch','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('preprocess.resample','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('preprocess.reference','null','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('preprocess.ica','false','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('preprocess.baseline','none','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('window.seconds','2','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('window.overlap','0','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('seed','0','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('control','none','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "params" VALUES('selected_channels','["F3", "F4", "FC1", "FC2"]','25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "params" VALUES('selected_channels','["F3", "F4", "FC1", "FC2"]','ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "params" VALUES('selected_channels','["F3", "F4", "FC1", "FC2"]','da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "params" VALUES('dataset','manifest','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('test_dataset','none','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('target','usual','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('feature','band_power','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('smoothing','none','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('adapt','none','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('scaler','standard','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('selector','none','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('encoder','none','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('model','logreg','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('protocol','kfold','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('search','none','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('budget','quick','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('paper','none','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('recipe','none','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('experiment','none','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.path','by_subject.csv','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.subjects','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.exclude','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.pattern','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.encoding','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.sfreq','128','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.unit','uV','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.channels','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.columns','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.names','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.orientation','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.variable','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.stream','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.label_column','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.events','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.seconds','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.bad_channels','drop','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('dataset.bad_spans','drop','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('target.name','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('target.threshold','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('target.ties','low','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('target.classes','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('scaler.kind','standard','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('scaler.fit_on','train','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('model.C','1.0','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('model.class_weight','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('model.max_iter','1000','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('protocol.n_splits','2','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('protocol.unit','trial','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('protocol.scope','pooled','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('protocol.validate_on','train','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('protocol.inner_unit','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('protocol.refit','true','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('preprocess.channels','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('preprocess.crop','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('preprocess.middle','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('preprocess.band','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('preprocess.notch','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('preprocess.resample','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('preprocess.reference','null','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('preprocess.ica','false','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('preprocess.baseline','none','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('window.seconds','2','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('window.overlap','0','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('seed','0','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('control','none','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "params" VALUES('selected_channels','["F3", "F4", "FC1", "FC2"]','9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "params" VALUES('selected_channels','["F3", "F4", "FC1", "FC2"]','62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "params" VALUES('dataset','synthetic','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('test_dataset','none','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('target','usual','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('feature','band_power','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('smoothing','none','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('adapt','none','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('scaler','standard','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('selector','none','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('encoder','none','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('model','naive_bayes','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('protocol','random_split','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('search','none','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('budget','quick','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('paper','none','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('recipe','none','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('experiment','none','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('dataset.subjects','3','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('dataset.exclude','null','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('dataset.n_trials','8','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('dataset.n_sessions','1','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('dataset.seconds','4','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('dataset.effect','1.0','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('dataset.seed','0','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('target.name','null','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('target.threshold','null','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('target.ties','low','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('target.classes','null','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('scaler.kind','standard','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('scaler.fit_on','train','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('model.var_smoothing','1e-09','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('protocol.test_size','0.2','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('protocol.unit','trial','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('protocol.scope','pooled','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('protocol.validate_on','train','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('protocol.inner_unit','null','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('protocol.refit','true','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('preprocess.channels','null','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('preprocess.crop','null','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('preprocess.middle','null','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('preprocess.band','null','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('preprocess.notch','null','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('preprocess.resample','null','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('preprocess.reference','null','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('preprocess.ica','false','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('preprocess.baseline','none','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('window.seconds','2','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('window.overlap','0','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('seed','0','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('control','none','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','db99468144bb498989f36f477fa39a18');
INSERT INTO "params" VALUES('dataset','synthetic','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('test_dataset','none','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('target','usual','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('feature','band_power','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('smoothing','none','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('adapt','none','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('scaler','standard','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('selector','none','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('encoder','none','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('model','naive_bayes','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('protocol','random_split','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('search','none','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('budget','quick','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('paper','none','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('recipe','none','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('experiment','none','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('dataset.subjects','3','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('dataset.exclude','null','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('dataset.n_trials','8','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('dataset.n_sessions','1','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('dataset.seconds','4','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('dataset.effect','1.0','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('dataset.seed','0','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('target.name','null','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('target.threshold','null','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('target.ties','low','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('target.classes','null','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('scaler.kind','standard','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('scaler.fit_on','train','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('model.var_smoothing','1e-09','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('protocol.test_size','0.2','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('protocol.unit','trial','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('protocol.scope','pooled','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('protocol.validate_on','train','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('protocol.inner_unit','null','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('protocol.refit','true','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('preprocess.channels','null','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('preprocess.crop','null','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('preprocess.middle','null','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('preprocess.band','null','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('preprocess.notch','null','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('preprocess.resample','null','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('preprocess.reference','null','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('preprocess.ica','false','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('preprocess.baseline','none','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('window.seconds','2','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('window.overlap','0','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('seed','1','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('control','none','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','476de06157db473cb4b61f488721cad5');
INSERT INTO "params" VALUES('dataset','arrays','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('test_dataset','none','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('target','label','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('feature','band_power','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('smoothing','none','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('adapt','none','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('scaler','none','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('selector','none','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('encoder','none','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('model','LinearDiscriminantAnalysis','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('protocol','loso','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('search','none','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('budget','quick','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('paper','none','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('recipe','none','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('experiment','none','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('target.name','label','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('target.classes','null','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('model.estimator','LinearDiscriminantAnalysis()','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('model.accepts','["table", "sequence", "signal", "covariance", "image", "filter_bank"]','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('protocol.unit','subject','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('protocol.scope','pooled','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('protocol.validate_on','train','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('protocol.inner_unit','null','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('protocol.refit','true','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('preprocess.channels','null','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('preprocess.crop','null','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('preprocess.middle','null','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('preprocess.band','null','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('preprocess.notch','null','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('preprocess.resample','null','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('preprocess.reference','null','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('preprocess.ica','false','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('preprocess.baseline','none','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('window.seconds','2.0','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('window.overlap','0','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('seed','0','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('control','none','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "params" VALUES('selected_channels','["F3", "F4", "FC1", "FC2"]','fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "params" VALUES('selected_channels','["F3", "F4", "FC1", "FC2"]','83bf87bffeb642bfa1384a323c795053');
INSERT INTO "params" VALUES('selected_channels','["F3", "F4", "FC1", "FC2"]','758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "params" VALUES('dataset','synthetic','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('test_dataset','none','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('target','usual','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('feature','band_power','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('smoothing','none','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('adapt','none','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('scaler','standard','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('selector','none','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('encoder','none','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('model','knn','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('protocol','kfold','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('search','none','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('budget','quick','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('paper','none','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('recipe','none','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('experiment','none','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('dataset.subjects','3','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('dataset.exclude','null','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('dataset.n_trials','8','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('dataset.n_sessions','1','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('dataset.seconds','4','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('dataset.effect','1.0','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('dataset.seed','0','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('target.name','null','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('target.threshold','null','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('target.ties','low','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('target.classes','null','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('scaler.kind','standard','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('scaler.fit_on','train','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('model.n_neighbors','5','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('model.weights','uniform','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('protocol.n_splits','2','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('protocol.unit','trial','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('protocol.scope','pooled','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('protocol.validate_on','train','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('protocol.inner_unit','null','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('protocol.refit','true','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('preprocess.channels','null','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('preprocess.crop','null','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('preprocess.middle','null','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('preprocess.band','null','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('preprocess.notch','null','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('preprocess.resample','null','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('preprocess.reference','null','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('preprocess.ica','false','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('preprocess.baseline','none','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('window.seconds','2','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('window.overlap','0','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('seed','0','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('control','none','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "params" VALUES('dataset','synthetic','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('test_dataset','none','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('target','usual','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('feature','band_power','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('smoothing','none','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('adapt','none','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('scaler','standard','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('selector','none','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('encoder','none','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('model','knn','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('protocol','kfold','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('search','none','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('budget','quick','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('paper','none','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('recipe','none','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('experiment','none','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('dataset.subjects','3','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('dataset.exclude','null','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('dataset.n_trials','8','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('dataset.n_sessions','1','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('dataset.seconds','4','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('dataset.effect','1.0','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('dataset.seed','0','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('target.name','null','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('target.threshold','null','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('target.ties','low','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('target.classes','null','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('scaler.kind','standard','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('scaler.fit_on','train','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('model.n_neighbors','5','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('model.weights','uniform','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('protocol.n_splits','2','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('protocol.unit','trial','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('protocol.scope','pooled','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('protocol.validate_on','train','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('protocol.inner_unit','null','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('protocol.refit','true','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('preprocess.channels','null','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('preprocess.crop','null','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('preprocess.middle','null','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('preprocess.band','null','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('preprocess.notch','null','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('preprocess.resample','null','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('preprocess.reference','null','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('preprocess.ica','false','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('preprocess.baseline','none','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('window.seconds','2','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('window.overlap','0','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('seed','0','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('control','shuffled_labels','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','eb9034949924453c9364e37ad4bf917f');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "params" VALUES('dataset','synthetic','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('test_dataset','none','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('target','usual','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('feature','band_power','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('smoothing','none','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('adapt','none','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('scaler','standard','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('selector','none','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('encoder','none','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('model','knn','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('protocol','kfold','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('search','none','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('budget','quick','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('paper','none','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('recipe','none','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('experiment','none','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('dataset.subjects','3','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('dataset.exclude','null','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('dataset.n_trials','8','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('dataset.n_sessions','1','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('dataset.seconds','4','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('dataset.effect','1.0','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('dataset.seed','0','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('target.name','null','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('target.threshold','null','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('target.ties','low','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('target.classes','null','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('scaler.kind','standard','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('scaler.fit_on','all','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('model.n_neighbors','5','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('model.weights','uniform','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('protocol.n_splits','2','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('protocol.unit','trial','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('protocol.scope','pooled','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('protocol.validate_on','train','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('protocol.inner_unit','null','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('protocol.refit','true','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('preprocess.channels','null','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('preprocess.crop','null','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('preprocess.middle','null','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('preprocess.band','null','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('preprocess.notch','null','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('preprocess.resample','null','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('preprocess.reference','null','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('preprocess.ica','false','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('preprocess.baseline','none','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('window.seconds','2','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('window.overlap','0','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('seed','0','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('control','none','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','5238164659d54943ba10d190b30f98e3');
INSERT INTO "params" VALUES('dataset','synthetic','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('test_dataset','none','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('target','usual','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('feature','band_power','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('smoothing','none','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('adapt','none','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('scaler','standard','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('selector','none','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('encoder','none','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('model','knn','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('protocol','kfold','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('search','none','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('budget','quick','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('paper','none','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('recipe','none','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('experiment','none','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('dataset.subjects','3','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('dataset.exclude','null','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('dataset.n_trials','8','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('dataset.n_sessions','1','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('dataset.seconds','4','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('dataset.effect','1.0','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('dataset.seed','0','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('target.name','null','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('target.threshold','null','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('target.ties','low','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('target.classes','null','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('scaler.kind','standard','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('scaler.fit_on','train','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('model.n_neighbors','5','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('model.weights','uniform','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('protocol.n_splits','2','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('protocol.unit','window','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('protocol.scope','pooled','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('protocol.validate_on','train','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('protocol.inner_unit','null','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('protocol.refit','true','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('preprocess.channels','null','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('preprocess.crop','null','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('preprocess.middle','null','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('preprocess.band','null','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('preprocess.notch','null','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('preprocess.resample','null','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('preprocess.reference','null','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('preprocess.ica','false','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('preprocess.baseline','none','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('window.seconds','2','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('window.overlap','0','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('seed','0','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('control','none','f79ea81569d249199b59937c521a968b');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "params" VALUES('dataset','synthetic','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('test_dataset','none','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('target','usual','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('feature','band_power','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('smoothing','none','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('adapt','none','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('scaler','standard','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('selector','best_single','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('encoder','pca','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('model','logreg','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('protocol','kfold','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('search','none','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('budget','quick','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('paper','none','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('recipe','none','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('experiment','none','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('dataset.subjects','3','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('dataset.exclude','null','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('dataset.n_trials','8','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('dataset.n_sessions','1','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('dataset.seconds','4','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('dataset.effect','1.0','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('dataset.seed','0','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('target.name','null','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('target.threshold','null','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('target.ties','low','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('target.classes','null','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('scaler.kind','standard','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('scaler.fit_on','train','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('selector.feature.bands.theta','[4, 8]','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('selector.feature.bands.alpha','[8, 13]','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('selector.feature.bands.beta','[13, 30]','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('selector.feature.bands.gamma','[30, 45]','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('selector.feature.segment_seconds','1.0','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('selector.fit_on','train','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('selector.k','2','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('selector.scorer','fast','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('selector.n_folds','3','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('encoder.fit_on','train','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('encoder.n_components','0.95','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('model.C','1.0','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('model.class_weight','null','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('model.max_iter','1000','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('protocol.n_splits','2','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('protocol.unit','trial','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('protocol.scope','pooled','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('protocol.validate_on','train','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('protocol.inner_unit','null','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('protocol.refit','true','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('preprocess.channels','["F3", "F4", "FC1", "FC2"]','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('preprocess.crop','null','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('preprocess.middle','null','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('preprocess.band','null','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('preprocess.notch','null','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('preprocess.resample','null','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('preprocess.reference','null','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('preprocess.ica','false','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('preprocess.baseline','none','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('window.seconds','2','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('window.overlap','0','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('seed','0','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('control','none','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "params" VALUES('selected_channels','["F3", "FC2"]','a13bcac1635146e8aeda3dd16a15fa51');
INSERT INTO "params" VALUES('dataset','synthetic','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('test_dataset','none','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('target','usual','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('feature','band_power','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('smoothing','none','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('adapt','none','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('scaler','standard','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('selector','none','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('encoder','none','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('model','logreg','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('protocol','loso','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('search','optuna','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('budget','quick','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('paper','none','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('recipe','none','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('experiment','none','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('dataset.subjects','3','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('dataset.exclude','null','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('dataset.n_trials','8','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('dataset.n_sessions','1','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('dataset.seconds','4','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('dataset.effect','1.0','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('dataset.seed','0','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('target.name','null','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('target.threshold','null','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('target.ties','low','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('target.classes','null','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('scaler.kind','standard','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('scaler.fit_on','train','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('model.C','1.0','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('model.class_weight','null','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('model.max_iter','1000','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('model.space.C','[0.001, 0.01, 0.1, 1, 10]','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('protocol.unit','subject','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('protocol.scope','pooled','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('protocol.validate_on','train','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('protocol.inner_unit','null','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('protocol.refit','true','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('search.n_trials','6','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('search.prune','true','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('search.n_folds','1','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('search.metric','balanced_accuracy','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('search.fit_on','train','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('preprocess.channels','["F3", "F4", "FC1", "FC2"]','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('preprocess.crop','null','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('preprocess.middle','null','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('preprocess.band','null','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('preprocess.notch','null','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('preprocess.resample','null','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('preprocess.reference','null','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('preprocess.ica','false','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('preprocess.baseline','none','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('window.seconds','2','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('window.overlap','0','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('seed','0','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('control','none','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "params" VALUES('selected_channels','["F3", "F4", "FC1", "FC2"]','15fa15db7b3c4858bb6b8620c5623ddc');
INSERT INTO "params" VALUES('chosen.model.C','0.1','15fa15db7b3c4858bb6b8620c5623ddc');
INSERT INTO "params" VALUES('model.C','10','541151ac13a545efb397ea4fa5b1e143');
INSERT INTO "params" VALUES('model.C','0.1','37c57f527eec42a5b43eeab862b29b8a');
INSERT INTO "params" VALUES('model.C','0.1','4a1521f71ebc47339b8e03971905b297');
INSERT INTO "params" VALUES('model.C','0.1','fe7a169aa7ec43f3be6d57a21b33ecd0');
INSERT INTO "params" VALUES('model.C','1','3cbf82d81e7443d093aedb52ae81ced8');
INSERT INTO "params" VALUES('model.C','0.01','0987a51e697c40298b3dccf5bafb856f');
INSERT INTO "params" VALUES('model.C','10','9949e90ce8394b41939493eece492eab');
INSERT INTO "params" VALUES('model.C','10','60b6f957469547a7b731cdb416f84778');
INSERT INTO "params" VALUES('model.C','0.001','f1fda8e3baa74c05a9ddc273f4226571');
CREATE TABLE "registered_model_aliases" (
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_alias_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT fk_registered_model_aliases_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE "registered_model_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_tag_pk PRIMARY KEY (workspace, "key", name), 
	CONSTRAINT fk_registered_model_tags_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE "registered_models" (
	name VARCHAR(256) NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE review_queue_items (
	queue_id VARCHAR(36) NOT NULL, 
	item_type VARCHAR(16) NOT NULL, 
	item_id VARCHAR(50) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	completed_by VARCHAR(250), 
	completed_time_ms BIGINT, 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	CONSTRAINT review_queue_items_pk PRIMARY KEY (queue_id, item_id), 
	CONSTRAINT fk_review_queue_items_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_label_schemas (
	queue_id VARCHAR(36) NOT NULL, 
	schema_id VARCHAR(36) NOT NULL, 
	CONSTRAINT review_queue_label_schemas_pk PRIMARY KEY (queue_id, schema_id), 
	CONSTRAINT fk_review_queue_label_schemas_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_users (
	queue_id VARCHAR(36) NOT NULL, 
	user_id VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queue_users_pk PRIMARY KEY (queue_id, user_id), 
	CONSTRAINT fk_review_queue_users_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queues (
	queue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	queue_type VARCHAR(16) NOT NULL, 
	created_by VARCHAR(255), 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	name_key VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queues_pk PRIMARY KEY (queue_id), 
	CONSTRAINT fk_review_queues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_review_queues_experiment_name_key UNIQUE (experiment_id, name_key)
);
CREATE TABLE "runs" (
	run_uuid VARCHAR(32) NOT NULL, 
	name VARCHAR(250), 
	source_type VARCHAR(20), 
	source_name VARCHAR(500), 
	entry_point_name VARCHAR(50), 
	user_id VARCHAR(256), 
	status VARCHAR(9), 
	start_time BIGINT, 
	end_time BIGINT, 
	source_version VARCHAR(50), 
	lifecycle_stage VARCHAR(20), 
	artifact_uri VARCHAR(200), 
	experiment_id INTEGER, deleted_time BIGINT, 
	CONSTRAINT run_pk PRIMARY KEY (run_uuid), 
	CONSTRAINT source_type CHECK (source_type IN ('NOTEBOOK', 'JOB', 'LOCAL', 'UNKNOWN', 'PROJECT')), 
	CONSTRAINT runs_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CHECK (status IN ('SCHEDULED', 'FAILED', 'FINISHED', 'RUNNING', 'KILLED'))
);
INSERT INTO "runs" VALUES('1354593f6c6a4eb79460094916810682','logreg band_power loso | on synthetic subjects=3 n_trials=8 seconds=4','UNKNOWN','','','unknown','FINISHED',1798153490444,1798153490660,'','active','file:///study/runs/artifacts/1354593f6c6a4eb79460094916810682/artifacts',1,NULL);
INSERT INTO "runs" VALUES('f7eedd9499d84d8a82ef5852f4a774e2','subject 1','UNKNOWN','','','unknown','FINISHED',1798153488460,1798153488606,'','active','file:///study/runs/artifacts/f7eedd9499d84d8a82ef5852f4a774e2/artifacts',1,NULL);
INSERT INTO "runs" VALUES('d3c3651bf4a44a18aa5734136c1dbdcd','subject 2','UNKNOWN','','','unknown','FINISHED',1798153488494,1798153488606,'','active','file:///study/runs/artifacts/d3c3651bf4a44a18aa5734136c1dbdcd/artifacts',1,NULL);
INSERT INTO "runs" VALUES('6fe3a9ecaea34bd894fb086597cc93fa','subject 3','UNKNOWN','','','unknown','FINISHED',1798153488505,1798153488606,'','active','file:///study/runs/artifacts/6fe3a9ecaea34bd894fb086597cc93fa/artifacts',1,NULL);
INSERT INTO "runs" VALUES('67ea30eaba6947b0beaa2aac6b4777cd','knn band_power kfold | n_splits=2 unit=window fit_on=all | on synthetic subjects=3 n_trials=8 seconds=4','UNKNOWN','','','unknown','FINISHED',1798153490915,1798153491433,'','active','file:///study/runs/artifacts/67ea30eaba6947b0beaa2aac6b4777cd/artifacts',1,NULL);
INSERT INTO "runs" VALUES('5aad689c80594fd2b119abfc8662c48d','fold 1','UNKNOWN','','','unknown','FINISHED',1798153490920,1798153491011,'','active','file:///study/runs/artifacts/5aad689c80594fd2b119abfc8662c48d/artifacts',1,NULL);
INSERT INTO "runs" VALUES('96a8625b4da44636b3322b2286767843','fold 2','UNKNOWN','','','unknown','FINISHED',1798153490950,1798153491011,'','active','file:///study/runs/artifacts/96a8625b4da44636b3322b2286767843/artifacts',1,NULL);
INSERT INTO "runs" VALUES('d0c3c03868ac4a15b31a1d19b15da32c','logreg band_power kfold | n_splits=2 search=optuna n_trials=2 | on synthetic subjects=3 n_trials=8 seconds=4','UNKNOWN','','','unknown','FINISHED',1798153491717,1798153492557,'','active','file:///study/runs/artifacts/d0c3c03868ac4a15b31a1d19b15da32c/artifacts',1,NULL);
INSERT INTO "runs" VALUES('784680a7cba04cc284ab54d0b633dc4b','fold 1','UNKNOWN','','','unknown','FINISHED',1798153491726,1798153491857,'','active','file:///study/runs/artifacts/784680a7cba04cc284ab54d0b633dc4b/artifacts',1,NULL);
INSERT INTO "runs" VALUES('734a79408f7543edba3fd240182e5978','trial 0','UNKNOWN','','','unknown','FINISHED',1798153491745,1798153491857,'','active','file:///study/runs/artifacts/734a79408f7543edba3fd240182e5978/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9f8995a1c1b446ee995805b7559dbede','trial 1','UNKNOWN','','','unknown','FINISHED',1798153491760,1798153491857,'','active','file:///study/runs/artifacts/9f8995a1c1b446ee995805b7559dbede/artifacts',1,NULL);
INSERT INTO "runs" VALUES('607303607fd44d05b1e4daec00b0d1c0','fold 2','UNKNOWN','','','unknown','FINISHED',1798153491783,1798153491857,'','active','file:///study/runs/artifacts/607303607fd44d05b1e4daec00b0d1c0/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9b45a76054fe40679f730acafc7f138e','trial 0','UNKNOWN','','','unknown','FINISHED',1798153491788,1798153491857,'','active','file:///study/runs/artifacts/9b45a76054fe40679f730acafc7f138e/artifacts',1,NULL);
INSERT INTO "runs" VALUES('d529579302c347088c6f11000cbd94a2','trial 1','UNKNOWN','','','unknown','FINISHED',1798153491797,1798153491857,'','active','file:///study/runs/artifacts/d529579302c347088c6f11000cbd94a2/artifacts',1,NULL);
INSERT INTO "runs" VALUES('c47b157d3fbe476a92032d1a6721495c','logreg band_power kfold | n_splits=2 channels=[F3,F4,FC1,FC2] selector=best_single k=2 encoder=pca | on synthetic subjects=3 n_trials=8 seconds=4','UNKNOWN','','','unknown','FINISHED',1798153492821,1798153493605,'','active','file:///study/runs/artifacts/c47b157d3fbe476a92032d1a6721495c/artifacts',1,NULL);
INSERT INTO "runs" VALUES('5fb539e037fc4147932149849d0f78d6','fold 1','UNKNOWN','','','unknown','FINISHED',1798153492896,1798153493001,'','active','file:///study/runs/artifacts/5fb539e037fc4147932149849d0f78d6/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9dff8cd3199b49149d640a8fcfcf4f69','fold 2','UNKNOWN','','','unknown','FINISHED',1798153492927,1798153493001,'','active','file:///study/runs/artifacts/9dff8cd3199b49149d640a8fcfcf4f69/artifacts',1,NULL);
INSERT INTO "runs" VALUES('384b641995db4b0eb3310daa8582e172','logreg band_power random_split | unit=subject adapt=standardize | on synthetic subjects=3 n_trials=8 seconds=4','UNKNOWN','','','unknown','FINISHED',1798153493829,1798153494307,'','active','file:///study/runs/artifacts/384b641995db4b0eb3310daa8582e172/artifacts',1,NULL);
INSERT INTO "runs" VALUES('1f3514d3faf84a06bb41260bbaa1474b','subject 1','UNKNOWN','','','unknown','FINISHED',1798153493841,1798153493916,'','active','file:///study/runs/artifacts/1f3514d3faf84a06bb41260bbaa1474b/artifacts',1,NULL);
INSERT INTO "runs" VALUES('0612578c1e3c4930a8a2f8e9dc91a67d','logreg band_power loso | adapt=calibrate | on synthetic subjects=3 n_trials=8 seconds=4','UNKNOWN','','','unknown','FINISHED',1798153494549,1798153495043,'','active','file:///study/runs/artifacts/0612578c1e3c4930a8a2f8e9dc91a67d/artifacts',1,NULL);
INSERT INTO "runs" VALUES('43457eb695234e9d85cb75ba564ad9fc','subject 1','UNKNOWN','','','unknown','FINISHED',1798153494529,1798153494645,'','active','file:///study/runs/artifacts/43457eb695234e9d85cb75ba564ad9fc/artifacts',1,NULL);
INSERT INTO "runs" VALUES('8a50b65427ef41598f8a73743fa2847c','subject 2','UNKNOWN','','','unknown','FINISHED',1798153494543,1798153494645,'','active','file:///study/runs/artifacts/8a50b65427ef41598f8a73743fa2847c/artifacts',1,NULL);
INSERT INTO "runs" VALUES('4be574a8e24e4fdaaa46036b33827fe7','subject 3','UNKNOWN','','','unknown','FINISHED',1798153494562,1798153494645,'','active','file:///study/runs/artifacts/4be574a8e24e4fdaaa46036b33827fe7/artifacts',1,NULL);
INSERT INTO "runs" VALUES('2a88e82bd6bc4e67bff13e24960c293a','knn band_power kfold | n_splits=2 unit=window fit_on=all shuffled | on synthetic subjects=3 n_trials=8 seconds=4','UNKNOWN','','','unknown','FINISHED',1798153495251,1798153495869,'','active','file:///study/runs/artifacts/2a88e82bd6bc4e67bff13e24960c293a/artifacts',1,NULL);
INSERT INTO "runs" VALUES('92e1f1afe25e49f0924603cb6c668448','fold 1','UNKNOWN','','','unknown','FINISHED',1798153495262,1798153495352,'','active','file:///study/runs/artifacts/92e1f1afe25e49f0924603cb6c668448/artifacts',1,NULL);
INSERT INTO "runs" VALUES('902526b9df404d64a1374aa44931a856','fold 2','UNKNOWN','','','unknown','FINISHED',1798153495275,1798153495352,'','active','file:///study/runs/artifacts/902526b9df404d64a1374aa44931a856/artifacts',1,NULL);
INSERT INTO "runs" VALUES('69eed5d8ab034f09b9cd489b56b4b152','george2019 | n_splits=2 search=none | on synthetic subjects=3 n_trials=8 seconds=4','UNKNOWN','','','unknown','FINISHED',1798153496212,1798153497179,'','active','file:///study/runs/artifacts/69eed5d8ab034f09b9cd489b56b4b152/artifacts',1,NULL);
INSERT INTO "runs" VALUES('78f4c051f66540afafa06745a3909698','fold 1','UNKNOWN','','','unknown','FINISHED',1798153496333,1798153496407,'','active','file:///study/runs/artifacts/78f4c051f66540afafa06745a3909698/artifacts',1,NULL);
INSERT INTO "runs" VALUES('68bbfe216cdb4344893b673d950c0353','fold 2','UNKNOWN','','','unknown','FINISHED',1798153496348,1798153496407,'','active','file:///study/runs/artifacts/68bbfe216cdb4344893b673d950c0353/artifacts',1,NULL);
INSERT INTO "runs" VALUES('863cc24eae9340e3bcdbbb3e29c5ac26','logreg differential_entropy libeer_cross | channels=[F3,F4,FC1,FC2] | on synthetic subjects=5 n_trials=8 seconds=4','UNKNOWN','','','unknown','FINISHED',1798153497742,1798153498594,'','active','file:///study/runs/artifacts/863cc24eae9340e3bcdbbb3e29c5ac26/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9dabe5a3baab4b95a489399281830264','subject 3','UNKNOWN','','','unknown','FINISHED',1798153498118,1798153498201,'','active','file:///study/runs/artifacts/9dabe5a3baab4b95a489399281830264/artifacts',1,NULL);
INSERT INTO "runs" VALUES('a710ef8d3d39454cb82e92cb9de272e1','logreg band_power loso | on manifest sfreq=128 unit=uV','UNKNOWN','','','unknown','FINISHED',1798153499380,1798153500352,'','active','file:///study/runs/artifacts/a710ef8d3d39454cb82e92cb9de272e1/artifacts',1,NULL);
INSERT INTO "runs" VALUES('25a1cb4c0778496092135e9aae2bc26e','subject p1','UNKNOWN','','','unknown','FINISHED',1798153499725,1798153499801,'','active','file:///study/runs/artifacts/25a1cb4c0778496092135e9aae2bc26e/artifacts',1,NULL);
INSERT INTO "runs" VALUES('ad4d435b67284944b11fff0cb3edfdea','subject p2','UNKNOWN','','','unknown','FINISHED',1798153499738,1798153499801,'','active','file:///study/runs/artifacts/ad4d435b67284944b11fff0cb3edfdea/artifacts',1,NULL);
INSERT INTO "runs" VALUES('da1cc584eba24ff5ae8e7f481472d64c','subject p3','UNKNOWN','','','unknown','FINISHED',1798153499748,1798153499801,'','active','file:///study/runs/artifacts/da1cc584eba24ff5ae8e7f481472d64c/artifacts',1,NULL);
INSERT INTO "runs" VALUES('0d49a1ee61754378940153faad2b9b28','logreg band_power kfold | n_splits=2 | on manifest sfreq=128 unit=uV','UNKNOWN','','','unknown','FINISHED',1798153501328,1798153502067,'','active','file:///study/runs/artifacts/0d49a1ee61754378940153faad2b9b28/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9c8c8f4ea3de48b4b0bb14a9ac043bb3','fold 1','UNKNOWN','','','unknown','FINISHED',1798153501566,1798153501634,'','active','file:///study/runs/artifacts/9c8c8f4ea3de48b4b0bb14a9ac043bb3/artifacts',1,NULL);
INSERT INTO "runs" VALUES('62fa922a2a4c4ce1b24a05fcd6a9deb6','fold 2','UNKNOWN','','','unknown','FINISHED',1798153501578,1798153501634,'','active','file:///study/runs/artifacts/62fa922a2a4c4ce1b24a05fcd6a9deb6/artifacts',1,NULL);
INSERT INTO "runs" VALUES('eccc03f46fc94dbeb261ff5a263e8089','naive_bayes band_power random_split | on synthetic subjects=3 n_trials=8 seconds=4','UNKNOWN','','','unknown','FINISHED',1798153502357,1798153502838,'','active','file:///study/runs/artifacts/eccc03f46fc94dbeb261ff5a263e8089/artifacts',1,NULL);
INSERT INTO "runs" VALUES('db99468144bb498989f36f477fa39a18','fold 1','UNKNOWN','','','unknown','FINISHED',1798153502359,1798153502424,'','active','file:///study/runs/artifacts/db99468144bb498989f36f477fa39a18/artifacts',1,NULL);
INSERT INTO "runs" VALUES('eba5c93b47e8414587ec4210f7394fbb','naive_bayes band_power random_split | seed=1 | on synthetic subjects=3 n_trials=8 seconds=4','UNKNOWN','','','unknown','FINISHED',1798153503055,1798153503538,'','active','file:///study/runs/artifacts/eba5c93b47e8414587ec4210f7394fbb/artifacts',1,NULL);
INSERT INTO "runs" VALUES('476de06157db473cb4b61f488721cad5','fold 1','UNKNOWN','','','unknown','FINISHED',1798153503031,1798153503114,'','active','file:///study/runs/artifacts/476de06157db473cb4b61f488721cad5/artifacts',1,NULL);
INSERT INTO "runs" VALUES('2fcdc421663140c88b48958f87c80fb3','LinearDiscriminantAnalysis band_power loso | on arrays','UNKNOWN','','','unknown','FINISHED',1798153503807,1798153504313,'','active','file:///study/runs/artifacts/2fcdc421663140c88b48958f87c80fb3/artifacts',1,NULL);
INSERT INTO "runs" VALUES('fbd2ebbfd9634483ba45611e762e0aa0','subject 1','UNKNOWN','','','unknown','FINISHED',1798153503793,1798153503880,'','active','file:///study/runs/artifacts/fbd2ebbfd9634483ba45611e762e0aa0/artifacts',1,NULL);
INSERT INTO "runs" VALUES('83bf87bffeb642bfa1384a323c795053','subject 2','UNKNOWN','','','unknown','FINISHED',1798153503812,1798153503880,'','active','file:///study/runs/artifacts/83bf87bffeb642bfa1384a323c795053/artifacts',1,NULL);
INSERT INTO "runs" VALUES('758dcb174493497c96493f4b3c34a9dc','subject 3','UNKNOWN','','','unknown','FINISHED',1798153503819,1798153503880,'','active','file:///study/runs/artifacts/758dcb174493497c96493f4b3c34a9dc/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9465b338860e4fe9b58d9e2736933a75','knn band_power kfold | n_splits=2 unit=trial fit_on=train | on synthetic subjects=3 n_trials=8 seconds=4','UNKNOWN','','','unknown','FINISHED',1798153504873,1798153505461,'','active','file:///study/runs/artifacts/9465b338860e4fe9b58d9e2736933a75/artifacts',1,NULL);
INSERT INTO "runs" VALUES('5dd1b3da14ac4907913a63c86d12c255','fold 1','UNKNOWN','','','unknown','FINISHED',1798153504884,1798153504979,'','active','file:///study/runs/artifacts/5dd1b3da14ac4907913a63c86d12c255/artifacts',1,NULL);
INSERT INTO "runs" VALUES('1f61db76f90d447fa59b89690b03aafe','fold 2','UNKNOWN','','','unknown','FINISHED',1798153504898,1798153504979,'','active','file:///study/runs/artifacts/1f61db76f90d447fa59b89690b03aafe/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9009cf9d15d0407984b5c0b22b3c94a0','knn band_power kfold | shuffled n_splits=2 unit=trial fit_on=train | on synthetic subjects=3 n_trials=8 seconds=4','UNKNOWN','','','unknown','FINISHED',1798153505878,1798153506378,'','active','file:///study/runs/artifacts/9009cf9d15d0407984b5c0b22b3c94a0/artifacts',1,NULL);
INSERT INTO "runs" VALUES('eb9034949924453c9364e37ad4bf917f','fold 1','UNKNOWN','','','unknown','FINISHED',1798153505870,1798153505958,'','active','file:///study/runs/artifacts/eb9034949924453c9364e37ad4bf917f/artifacts',1,NULL);
INSERT INTO "runs" VALUES('03252ef1f38d460b8799fe774391a2d4','fold 2','UNKNOWN','','','unknown','FINISHED',1798153505886,1798153505958,'','active','file:///study/runs/artifacts/03252ef1f38d460b8799fe774391a2d4/artifacts',1,NULL);
INSERT INTO "runs" VALUES('36d164787ba84f17b7f134bd469c866c','knn band_power kfold | n_splits=2 unit=trial fit_on=all | on synthetic subjects=3 n_trials=8 seconds=4','UNKNOWN','','','unknown','FINISHED',1798153506552,1798153507079,'','active','file:///study/runs/artifacts/36d164787ba84f17b7f134bd469c866c/artifacts',1,NULL);
INSERT INTO "runs" VALUES('81a5a7e6ade64a2683511e5720cb15fa','fold 1','UNKNOWN','','','unknown','FINISHED',1798153506563,1798153506651,'','active','file:///study/runs/artifacts/81a5a7e6ade64a2683511e5720cb15fa/artifacts',1,NULL);
INSERT INTO "runs" VALUES('5238164659d54943ba10d190b30f98e3','fold 2','UNKNOWN','','','unknown','FINISHED',1798153506585,1798153506651,'','active','file:///study/runs/artifacts/5238164659d54943ba10d190b30f98e3/artifacts',1,NULL);
INSERT INTO "runs" VALUES('f79ea81569d249199b59937c521a968b','knn band_power kfold | n_splits=2 unit=window fit_on=train | on synthetic subjects=3 n_trials=8 seconds=4','UNKNOWN','','','unknown','FINISHED',1798153507303,1798153507909,'','active','file:///study/runs/artifacts/f79ea81569d249199b59937c521a968b/artifacts',1,NULL);
INSERT INTO "runs" VALUES('03c8238eadfa4ee28bc86c7f36ffe9b0','fold 1','UNKNOWN','','','unknown','FINISHED',1798153507288,1798153507429,'','active','file:///study/runs/artifacts/03c8238eadfa4ee28bc86c7f36ffe9b0/artifacts',1,NULL);
INSERT INTO "runs" VALUES('1ec602d3d7e84593bfeae8ae853aaf2f','fold 2','UNKNOWN','','','unknown','FINISHED',1798153507307,1798153507429,'','active','file:///study/runs/artifacts/1ec602d3d7e84593bfeae8ae853aaf2f/artifacts',1,NULL);
INSERT INTO "runs" VALUES('83d9be4451a248579dccfe1212b2f268','audit of knn band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=window scaler.fit_on=all','UNKNOWN','','','unknown','FINISHED',1798153507950,1798153507989,'','active','file:///study/runs/artifacts/83d9be4451a248579dccfe1212b2f268/artifacts',1,NULL);
INSERT INTO "runs" VALUES('58693a67c51c433dbf4f2c176a5b8cb7','model: logreg band_power kfold | n_splits=2 channels=[F3,F4,FC1,FC2] selector=best_single k=2 encoder=pca | on synthetic subjects=3 n_trials=8 seconds=4','UNKNOWN','','','unknown','FINISHED',1798153508175,1798153510850,'','active','file:///study/runs/artifacts/58693a67c51c433dbf4f2c176a5b8cb7/artifacts',1,NULL);
INSERT INTO "runs" VALUES('a13bcac1635146e8aeda3dd16a15fa51','all rows','UNKNOWN','','','unknown','FINISHED',1798153508166,1798153510726,'','active','file:///study/runs/artifacts/a13bcac1635146e8aeda3dd16a15fa51/artifacts',1,NULL);
INSERT INTO "runs" VALUES('62a0e156fcde4b358ca94029ba1f79cc','logreg band_power loso | channels=[F3,F4,FC1,FC2] search=optuna n_trials=6 | on synthetic subjects=3 n_trials=8 seconds=4','UNKNOWN','','','unknown','RUNNING',1798153535868,NULL,'','active','file:///study/runs/artifacts/62a0e156fcde4b358ca94029ba1f79cc/artifacts',1,NULL);
INSERT INTO "runs" VALUES('15fa15db7b3c4858bb6b8620c5623ddc','subject 1','UNKNOWN','','','unknown','FINISHED',1798153535785,1798153535964,'','active','file:///study/runs/artifacts/15fa15db7b3c4858bb6b8620c5623ddc/artifacts',1,NULL);
INSERT INTO "runs" VALUES('541151ac13a545efb397ea4fa5b1e143','trial 0','UNKNOWN','','','unknown','FINISHED',1798153535806,1798153535964,'','active','file:///study/runs/artifacts/541151ac13a545efb397ea4fa5b1e143/artifacts',1,NULL);
INSERT INTO "runs" VALUES('37c57f527eec42a5b43eeab862b29b8a','trial 1','UNKNOWN','','','unknown','FINISHED',1798153535844,1798153535964,'','active','file:///study/runs/artifacts/37c57f527eec42a5b43eeab862b29b8a/artifacts',1,NULL);
INSERT INTO "runs" VALUES('4a1521f71ebc47339b8e03971905b297','trial 2','UNKNOWN','','','unknown','FINISHED',1798153535866,1798153535964,'','active','file:///study/runs/artifacts/4a1521f71ebc47339b8e03971905b297/artifacts',1,NULL);
INSERT INTO "runs" VALUES('fe7a169aa7ec43f3be6d57a21b33ecd0','trial 3','UNKNOWN','','','unknown','FINISHED',1798153535891,1798153535964,'','active','file:///study/runs/artifacts/fe7a169aa7ec43f3be6d57a21b33ecd0/artifacts',1,NULL);
INSERT INTO "runs" VALUES('3cbf82d81e7443d093aedb52ae81ced8','trial 4','UNKNOWN','','','unknown','FINISHED',1798153535922,1798153535964,'','active','file:///study/runs/artifacts/3cbf82d81e7443d093aedb52ae81ced8/artifacts',1,NULL);
INSERT INTO "runs" VALUES('0987a51e697c40298b3dccf5bafb856f','trial 5','UNKNOWN','','','unknown','FINISHED',1798153535943,1798153535964,'','active','file:///study/runs/artifacts/0987a51e697c40298b3dccf5bafb856f/artifacts',1,NULL);
INSERT INTO "runs" VALUES('f1d90ca53b8d488b97ff1f17fbbf7e95','subject 2','UNKNOWN','','','unknown','RUNNING',1798153535964,NULL,'','active','file:///study/runs/artifacts/f1d90ca53b8d488b97ff1f17fbbf7e95/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9949e90ce8394b41939493eece492eab','trial 0','UNKNOWN','','','unknown','FINISHED',1798153535976,1798153535986,'','active','file:///study/runs/artifacts/9949e90ce8394b41939493eece492eab/artifacts',1,NULL);
INSERT INTO "runs" VALUES('60b6f957469547a7b731cdb416f84778','trial 1','UNKNOWN','','','unknown','FINISHED',1798153535988,1798153535998,'','active','file:///study/runs/artifacts/60b6f957469547a7b731cdb416f84778/artifacts',1,NULL);
INSERT INTO "runs" VALUES('f1fda8e3baa74c05a9ddc273f4226571','trial 2','UNKNOWN','','','unknown','FINISHED',1798153536000,1798153536009,'','active','file:///study/runs/artifacts/f1fda8e3baa74c05a9ddc273f4226571/artifacts',1,NULL);
CREATE TABLE scheduler_leases (
	lease_key VARCHAR(255) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	ttl_seconds INTEGER NOT NULL, 
	CONSTRAINT scheduler_leases_pk PRIMARY KEY (lease_key)
);
CREATE TABLE scorer_versions (
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	serialized_scorer TEXT NOT NULL, 
	creation_time BIGINT, 
	CONSTRAINT scorer_version_pk PRIMARY KEY (scorer_id, scorer_version), 
	CONSTRAINT fk_scorer_versions_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE
);
CREATE TABLE scorers (
	experiment_id INTEGER NOT NULL, 
	scorer_name VARCHAR(256) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	CONSTRAINT scorer_pk PRIMARY KEY (scorer_id), 
	CONSTRAINT fk_scorers_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE "secrets" (
	secret_id VARCHAR(36) NOT NULL, 
	secret_name VARCHAR(255) NOT NULL, 
	encrypted_value BLOB NOT NULL, 
	wrapped_dek BLOB NOT NULL, 
	kek_version INTEGER NOT NULL, 
	masked_value VARCHAR(500) NOT NULL, 
	provider VARCHAR(64), 
	auth_config TEXT, 
	description TEXT, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT secrets_pk PRIMARY KEY (secret_id), 
	CONSTRAINT uq_secrets_workspace_secret_name UNIQUE (workspace, secret_name)
);
CREATE TABLE skill_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	CONSTRAINT skill_aliases_pk PRIMARY KEY (workspace, organization, name, alias), 
	CONSTRAINT skill_aliases_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_tags_pk PRIMARY KEY (workspace, organization, name, "key"), 
	CONSTRAINT skill_tags_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_version_tags_pk PRIMARY KEY (workspace, organization, name, version, "key"), 
	CONSTRAINT skill_version_tags_version_fkey FOREIGN KEY(workspace, organization, name, version) REFERENCES skill_versions (workspace, organization, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	source_type VARCHAR(20), 
	source VARCHAR(2048), 
	ref VARCHAR(2048), 
	subpath VARCHAR(2048), 
	digest VARCHAR(64), 
	status VARCHAR(20) DEFAULT 'active' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skill_versions_pk PRIMARY KEY (workspace, organization, name, version), 
	CONSTRAINT skill_versions_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skills (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	description TEXT, 
	icons JSON, 
	search_text TEXT, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skills_pk PRIMARY KEY (workspace, organization, name)
);
CREATE TABLE span_metrics (
	trace_id VARCHAR(50) NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT span_metrics_pk PRIMARY KEY (trace_id, span_id, "key"), 
	CONSTRAINT fk_span_metrics_span FOREIGN KEY(trace_id, span_id) REFERENCES spans (trace_id, span_id) ON DELETE CASCADE
);
CREATE TABLE "spans" (
	trace_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	parent_span_id VARCHAR(50), 
	name TEXT, 
	type VARCHAR(500), 
	status VARCHAR(50) NOT NULL, 
	start_time_unix_nano BIGINT NOT NULL, 
	end_time_unix_nano BIGINT, 
	duration_ns BIGINT GENERATED ALWAYS AS (end_time_unix_nano - start_time_unix_nano) STORED, 
	content TEXT NOT NULL, 
	input_cost FLOAT, 
	output_cost FLOAT, 
	total_cost FLOAT, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	CONSTRAINT spans_pk PRIMARY KEY (trace_id, span_id), 
	CONSTRAINT fk_spans_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_spans_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE sql_assessment_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_assessment_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_span_cost_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_span_cost_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_metric_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	trace_status VARCHAR(50), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	p50_value FLOAT, 
	p90_value FLOAT, 
	p99_value FLOAT, 
	CONSTRAINT sql_trace_metric_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_rollup_rebuild_queue (
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	rollup_family VARCHAR(50) NOT NULL, 
	CONSTRAINT sql_trace_rollup_rebuild_queue_pk PRIMARY KEY (experiment_id, rollup_day, rollup_family)
);
CREATE TABLE "tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT tag_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "tags" VALUES('identity','1591e6a801f37da712260f35107e97f4','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('mlflow.runName','logreg band_power loso | on synthetic subjects=3 n_trials=8 seconds=4','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('kind','run','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('format','1','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('fingerprint','0a9fec667841d944bcd7ac74bc506feb','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('score','0.611','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('verdict','passed the checks','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('order','0 0.388889','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('budget','quick','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('synthetic','true','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('version.python','3.11.7','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('version.mne','1.13.2','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('version.numba','0.68.1','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: passed the checks.**

- Balanced accuracy is 0.611, with the 95% interval [0.111, 1.000]. It is from too few subjects to tell it from chance.
- Synthetic data: 3 subjects, 24 trials, 48 windows, 32 channels at 128 Hz.
- Target: valence (low, high).

` emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 `

No trial was on both sides of a split, and nothing was fitted or tuned on test data. No repeated signal was found across the split, and a guess from the subject or the time of recording alone did not clearly beat chance.','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('leaks','none','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('leak.trial_shared','false','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('leak.label_averaging','false','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('leak.prefitted','false','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('confounds','none','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('confound.subject','false','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('confound.session','false','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('confound.time','false','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('access','none','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('interval','[0.111, 1.000]','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('shared','stimulus','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('headline','per_subject','1354593f6c6a4eb79460094916810682');
INSERT INTO "tags" VALUES('kind','fold','f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "tags" VALUES('root','1354593f6c6a4eb79460094916810682','f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "tags" VALUES('path','b0018a0887e729579780632bdb501296','f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "tags" VALUES('mlflow.parentRunId','1354593f6c6a4eb79460094916810682','f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "tags" VALUES('mlflow.runName','subject 1','f7eedd9499d84d8a82ef5852f4a774e2');
INSERT INTO "tags" VALUES('kind','fold','d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "tags" VALUES('root','1354593f6c6a4eb79460094916810682','d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "tags" VALUES('path','a9d5193afba1f87a3d9c119a3d5ab530','d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "tags" VALUES('mlflow.parentRunId','1354593f6c6a4eb79460094916810682','d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "tags" VALUES('mlflow.runName','subject 2','d3c3651bf4a44a18aa5734136c1dbdcd');
INSERT INTO "tags" VALUES('kind','fold','6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "tags" VALUES('root','1354593f6c6a4eb79460094916810682','6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "tags" VALUES('path','98e9b12bae8bdb7647b41acba0d0df98','6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "tags" VALUES('mlflow.parentRunId','1354593f6c6a4eb79460094916810682','6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "tags" VALUES('mlflow.runName','subject 3','6fe3a9ecaea34bd894fb086597cc93fa');
INSERT INTO "tags" VALUES('identity','9919d28d8cdf7caad7b1fb65abed9f22','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('mlflow.runName','knn band_power kfold | n_splits=2 unit=window fit_on=all | on synthetic subjects=3 n_trials=8 seconds=4','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('kind','run','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('format','1','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('fingerprint','446c07cb187d70af6caa3ca528ca25f1','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('score','0.838','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('verdict','trial_shared, fitted_on_test','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('order','6 0.162500','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('budget','quick','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('synthetic','true','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=knn protocol=kfold protocol.n_splits=2 protocol.unit=window scaler.fit_on=all','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('version.python','3.11.7','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('version.mne','1.13.2','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('version.numba','0.68.1','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: trial_shared, fitted_on_test.**

- Balanced accuracy is 0.838, with the 95% interval [0.536, 1.000]. It is from too few subjects to tell it from the time baseline of 0.739.
- Synthetic data: 3 subjects, 24 trials, 48 windows, 32 channels at 128 Hz.
- Target: valence (low, high).

` emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=knn protocol=kfold protocol.n_splits=2 protocol.unit=window scaler.fit_on=all `

trial_shared: windows of one trial are on both sides of the split. fitted_on_test: a scaler, selector, encoder or model was fitted on test rows.','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('leaks','trial_shared,fitted_on_test','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('leak.trial_shared','true','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('leak.fitted_on_test','true','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('leak.label_averaging','false','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('leak.prefitted','false','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('confounds','none','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('confound.subject','false','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('confound.session','false','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('confound.time','false','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('access','none','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('interval','[0.536, 1.000]','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('shared','subject,session,stimulus','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('headline','per_subject','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('kind','fold','5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "tags" VALUES('root','67ea30eaba6947b0beaa2aac6b4777cd','5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "tags" VALUES('path','78620dd01fd5e97ed1da46da3bf41cee','5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "tags" VALUES('mlflow.parentRunId','67ea30eaba6947b0beaa2aac6b4777cd','5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "tags" VALUES('mlflow.runName','fold 1','5aad689c80594fd2b119abfc8662c48d');
INSERT INTO "tags" VALUES('kind','fold','96a8625b4da44636b3322b2286767843');
INSERT INTO "tags" VALUES('root','67ea30eaba6947b0beaa2aac6b4777cd','96a8625b4da44636b3322b2286767843');
INSERT INTO "tags" VALUES('path','7ee7ddd7f36595c11bf468c512273a81','96a8625b4da44636b3322b2286767843');
INSERT INTO "tags" VALUES('mlflow.parentRunId','67ea30eaba6947b0beaa2aac6b4777cd','96a8625b4da44636b3322b2286767843');
INSERT INTO "tags" VALUES('mlflow.runName','fold 2','96a8625b4da44636b3322b2286767843');
INSERT INTO "tags" VALUES('identity','2323c2a790f5232e93360d8bc4fac8d9','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('mlflow.runName','logreg band_power kfold | n_splits=2 search=optuna n_trials=2 | on synthetic subjects=3 n_trials=8 seconds=4','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('kind','run','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('format','1','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('fingerprint','8546331b6e1b66986a6f4e5470080e40','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('score','0.935','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('verdict','passed the checks','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('order','0 0.065278','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('budget','quick','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('synthetic','true','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol=kfold protocol.n_splits=2 search=optuna search.n_trials=2','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('version.python','3.11.7','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('version.mne','1.13.2','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('version.numba','0.68.1','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: passed the checks.**

- Balanced accuracy is 0.935, with the 95% interval [0.862, 1.000]. It is from too few subjects to tell it from chance.
- Synthetic data: 3 subjects, 24 trials, 48 windows, 32 channels at 128 Hz.
- Target: valence (low, high).

` emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol=kfold protocol.n_splits=2 search=optuna search.n_trials=2 `

No trial was on both sides of a split, and nothing was fitted or tuned on test data. No repeated signal was found across the split, and a guess from the subject alone did not clearly beat chance. The data does not say how close in time the trials lie, so that was not checked.','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('leaks','none','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('leak.trial_shared','false','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('leak.label_averaging','false','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('leak.prefitted','false','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('confounds','none','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('confound.subject','false','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('confound.session','false','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('confound.time','false','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('access','none','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('interval','[0.862, 1.000]','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('shared','subject,session,stimulus','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('headline','per_subject','d0c3c03868ac4a15b31a1d19b15da32c');
INSERT INTO "tags" VALUES('kind','fold','784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "tags" VALUES('root','d0c3c03868ac4a15b31a1d19b15da32c','784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "tags" VALUES('path','78620dd01fd5e97ed1da46da3bf41cee','784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "tags" VALUES('mlflow.parentRunId','d0c3c03868ac4a15b31a1d19b15da32c','784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "tags" VALUES('mlflow.runName','fold 1','784680a7cba04cc284ab54d0b633dc4b');
INSERT INTO "tags" VALUES('kind','trial','734a79408f7543edba3fd240182e5978');
INSERT INTO "tags" VALUES('root','d0c3c03868ac4a15b31a1d19b15da32c','734a79408f7543edba3fd240182e5978');
INSERT INTO "tags" VALUES('path','0e8ae1d2ecef1fe0c9f086b29600a306','734a79408f7543edba3fd240182e5978');
INSERT INTO "tags" VALUES('mlflow.parentRunId','784680a7cba04cc284ab54d0b633dc4b','734a79408f7543edba3fd240182e5978');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','734a79408f7543edba3fd240182e5978');
INSERT INTO "tags" VALUES('state','complete','734a79408f7543edba3fd240182e5978');
INSERT INTO "tags" VALUES('kind','trial','9f8995a1c1b446ee995805b7559dbede');
INSERT INTO "tags" VALUES('root','d0c3c03868ac4a15b31a1d19b15da32c','9f8995a1c1b446ee995805b7559dbede');
INSERT INTO "tags" VALUES('path','6e9bb1e3c0b0dda9ec385ce05f2dac00','9f8995a1c1b446ee995805b7559dbede');
INSERT INTO "tags" VALUES('mlflow.parentRunId','784680a7cba04cc284ab54d0b633dc4b','9f8995a1c1b446ee995805b7559dbede');
INSERT INTO "tags" VALUES('mlflow.runName','trial 1','9f8995a1c1b446ee995805b7559dbede');
INSERT INTO "tags" VALUES('state','complete','9f8995a1c1b446ee995805b7559dbede');
INSERT INTO "tags" VALUES('kind','fold','607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "tags" VALUES('root','d0c3c03868ac4a15b31a1d19b15da32c','607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "tags" VALUES('path','7ee7ddd7f36595c11bf468c512273a81','607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "tags" VALUES('mlflow.parentRunId','d0c3c03868ac4a15b31a1d19b15da32c','607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "tags" VALUES('mlflow.runName','fold 2','607303607fd44d05b1e4daec00b0d1c0');
INSERT INTO "tags" VALUES('kind','trial','9b45a76054fe40679f730acafc7f138e');
INSERT INTO "tags" VALUES('root','d0c3c03868ac4a15b31a1d19b15da32c','9b45a76054fe40679f730acafc7f138e');
INSERT INTO "tags" VALUES('path','dd271cd6d41745f0fd56d41bb011f0c5','9b45a76054fe40679f730acafc7f138e');
INSERT INTO "tags" VALUES('mlflow.parentRunId','607303607fd44d05b1e4daec00b0d1c0','9b45a76054fe40679f730acafc7f138e');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','9b45a76054fe40679f730acafc7f138e');
INSERT INTO "tags" VALUES('state','complete','9b45a76054fe40679f730acafc7f138e');
INSERT INTO "tags" VALUES('kind','trial','d529579302c347088c6f11000cbd94a2');
INSERT INTO "tags" VALUES('root','d0c3c03868ac4a15b31a1d19b15da32c','d529579302c347088c6f11000cbd94a2');
INSERT INTO "tags" VALUES('path','6ab20c7a157ddedc8425a49c5cdce637','d529579302c347088c6f11000cbd94a2');
INSERT INTO "tags" VALUES('mlflow.parentRunId','607303607fd44d05b1e4daec00b0d1c0','d529579302c347088c6f11000cbd94a2');
INSERT INTO "tags" VALUES('mlflow.runName','trial 1','d529579302c347088c6f11000cbd94a2');
INSERT INTO "tags" VALUES('state','complete','d529579302c347088c6f11000cbd94a2');
INSERT INTO "tags" VALUES('identity','8c96a5e57fa47149a97a8967ff125158','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('mlflow.runName','logreg band_power kfold | n_splits=2 channels=[F3,F4,FC1,FC2] selector=best_single k=2 encoder=pca | on synthetic subjects=3 n_trials=8 seconds=4','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('kind','run','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('format','1','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('fingerprint','e5acf7a77f55f34902d57cb8be835c3b','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('score','0.942','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('verdict','passed the checks','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('order','0 0.058333','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('budget','quick','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('synthetic','true','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol=kfold protocol.n_splits=2 ''preprocess.channels=[F3,F4,FC1,FC2]'' selector=best_single selector.k=2 encoder=pca','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('version.python','3.11.7','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('version.mne','1.13.2','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('version.numba','0.68.1','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: passed the checks.**

- Balanced accuracy is 0.942, with the 95% interval [0.671, 1.000]. It is from too few subjects to tell it from chance.
- Synthetic data: 3 subjects, 24 trials, 48 windows, 4 channels at 128 Hz.
- Target: valence (low, high).

` emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol=kfold protocol.n_splits=2 ''preprocess.channels=[F3,F4,FC1,FC2]'' selector=best_single selector.k=2 encoder=pca `

No trial was on both sides of a split, and nothing was fitted or tuned on test data. No repeated signal was found across the split, and a guess from the subject alone did not clearly beat chance. The data does not say how close in time the trials lie, so that was not checked.','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('leaks','none','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('leak.trial_shared','false','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('leak.label_averaging','false','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('leak.prefitted','false','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('confounds','none','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('confound.subject','false','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('confound.session','false','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('confound.time','false','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('access','none','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('interval','[0.671, 1.000]','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('shared','subject,session,stimulus','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('headline','per_subject','c47b157d3fbe476a92032d1a6721495c');
INSERT INTO "tags" VALUES('kind','fold','5fb539e037fc4147932149849d0f78d6');
INSERT INTO "tags" VALUES('root','c47b157d3fbe476a92032d1a6721495c','5fb539e037fc4147932149849d0f78d6');
INSERT INTO "tags" VALUES('path','78620dd01fd5e97ed1da46da3bf41cee','5fb539e037fc4147932149849d0f78d6');
INSERT INTO "tags" VALUES('mlflow.parentRunId','c47b157d3fbe476a92032d1a6721495c','5fb539e037fc4147932149849d0f78d6');
INSERT INTO "tags" VALUES('mlflow.runName','fold 1','5fb539e037fc4147932149849d0f78d6');
INSERT INTO "tags" VALUES('kind','fold','9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "tags" VALUES('root','c47b157d3fbe476a92032d1a6721495c','9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "tags" VALUES('path','7ee7ddd7f36595c11bf468c512273a81','9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "tags" VALUES('mlflow.parentRunId','c47b157d3fbe476a92032d1a6721495c','9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "tags" VALUES('mlflow.runName','fold 2','9dff8cd3199b49149d640a8fcfcf4f69');
INSERT INTO "tags" VALUES('identity','853208d4515a7d6321d0698ff37a7ce6','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('mlflow.runName','logreg band_power random_split | unit=subject adapt=standardize | on synthetic subjects=3 n_trials=8 seconds=4','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('kind','run','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('format','1','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('fingerprint','0229f1796ae6d33faa93b25ac825b753','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('score','0.950','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('verdict','passed the checks, unlabelled access','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('order','1 0.050000','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('budget','quick','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('synthetic','true','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol=random_split protocol.unit=subject adapt=standardize','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('version.python','3.11.7','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('version.mne','1.13.2','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('version.numba','0.68.1','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: passed the checks, unlabelled access.**

- Balanced accuracy is 0.950, with the 95% interval [0.799, 1.000]. It is above chance (p \< 0.001).
- Synthetic data: 3 subjects, 24 trials, 48 windows, 32 channels at 128 Hz.
- Target: valence (low, high).

` emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol=random_split protocol.unit=subject adapt=standardize `

No trial was on both sides of a split, and no label of a scored window was used. No repeated signal was found across the split, and a guess from the subject or the time of recording alone did not clearly beat chance. The method was given unlabelled signal of the test subjects: all of it.','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('leaks','none','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('leak.trial_shared','false','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('leak.label_averaging','false','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('leak.prefitted','false','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('confounds','none','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('confound.subject','false','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('confound.session','false','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('confound.time','false','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('access','unlabelled','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('interval','[0.799, 1.000]','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('shared','stimulus','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('headline','per_subject','384b641995db4b0eb3310daa8582e172');
INSERT INTO "tags" VALUES('kind','fold','1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "tags" VALUES('root','384b641995db4b0eb3310daa8582e172','1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "tags" VALUES('path','b0018a0887e729579780632bdb501296','1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "tags" VALUES('mlflow.parentRunId','384b641995db4b0eb3310daa8582e172','1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "tags" VALUES('mlflow.runName','subject 1','1f3514d3faf84a06bb41260bbaa1474b');
INSERT INTO "tags" VALUES('identity','23d5dbe97e706ced23d24e3e8e2a1541','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('mlflow.runName','logreg band_power loso | adapt=calibrate | on synthetic subjects=3 n_trials=8 seconds=4','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('kind','run','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('format','1','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('fingerprint','643a64c79d61df8838caf7e0f70b305d','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('score','0.958','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('verdict','passed the checks, labelled access','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('order','2 0.041667','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('budget','quick','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('synthetic','true','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 adapt=calibrate','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('version.python','3.11.7','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('version.mne','1.13.2','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('version.numba','0.68.1','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: passed the checks, labelled access.**

- Balanced accuracy is 0.958, with the 95% interval [0.832, 1.000]. It is from too few subjects to tell it from chance.
- Synthetic data: 3 subjects, 24 trials, 48 windows, 32 channels at 128 Hz.
- Target: valence (low, high).

` emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 adapt=calibrate `

No trial was on both sides of a split, and no label of a scored window was used. No repeated signal was found across the split, and a guess from the subject alone did not clearly beat chance. The data does not say how close in time the trials lie, so that was not checked. The method was given labelled trials of the test subjects: up to 1 per class, which were not scored.','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('leaks','none','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('leak.trial_shared','false','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('leak.label_averaging','false','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('leak.prefitted','false','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('confounds','none','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('confound.subject','false','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('confound.session','false','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('confound.time','false','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('access','labelled','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('interval','[0.832, 1.000]','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('shared','subject,session,stimulus','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('headline','per_subject','0612578c1e3c4930a8a2f8e9dc91a67d');
INSERT INTO "tags" VALUES('kind','fold','43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "tags" VALUES('root','0612578c1e3c4930a8a2f8e9dc91a67d','43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "tags" VALUES('path','b0018a0887e729579780632bdb501296','43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "tags" VALUES('mlflow.parentRunId','0612578c1e3c4930a8a2f8e9dc91a67d','43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "tags" VALUES('mlflow.runName','subject 1','43457eb695234e9d85cb75ba564ad9fc');
INSERT INTO "tags" VALUES('kind','fold','8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "tags" VALUES('root','0612578c1e3c4930a8a2f8e9dc91a67d','8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "tags" VALUES('path','a9d5193afba1f87a3d9c119a3d5ab530','8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "tags" VALUES('mlflow.parentRunId','0612578c1e3c4930a8a2f8e9dc91a67d','8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "tags" VALUES('mlflow.runName','subject 2','8a50b65427ef41598f8a73743fa2847c');
INSERT INTO "tags" VALUES('kind','fold','4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "tags" VALUES('root','0612578c1e3c4930a8a2f8e9dc91a67d','4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "tags" VALUES('path','98e9b12bae8bdb7647b41acba0d0df98','4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "tags" VALUES('mlflow.parentRunId','0612578c1e3c4930a8a2f8e9dc91a67d','4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "tags" VALUES('mlflow.runName','subject 3','4be574a8e24e4fdaaa46036b33827fe7');
INSERT INTO "tags" VALUES('identity','3b88092f21c09aef26d6f1c10f3ee89f','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('mlflow.runName','knn band_power kfold | n_splits=2 unit=window fit_on=all shuffled | on synthetic subjects=3 n_trials=8 seconds=4','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('kind','run','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('format','1','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('fingerprint','8fe474caf3b4a2c3b15dfe6d83490a02','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('score','0.394','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('verdict','shuffled labels, trial_shared, fitted_on_test','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('order','7 0.605556','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('budget','quick','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('synthetic','true','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=knn protocol=kfold protocol.n_splits=2 protocol.unit=window scaler.fit_on=all control=shuffled_labels','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('version.python','3.11.7','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('version.mne','1.13.2','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('version.numba','0.68.1','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: trial_shared, fitted_on_test.**

- Balanced accuracy is 0.394, with the 95% interval [0.000, 0.861]. It is from too few subjects to tell it from the time baseline of 0.739.
- Synthetic data: 3 subjects, 24 trials, 48 windows, 32 channels at 128 Hz.
- Target: valence (low, high), shuffled between the trials of each subject.

` emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=knn protocol=kfold protocol.n_splits=2 protocol.unit=window scaler.fit_on=all control=shuffled_labels `

trial_shared: windows of one trial are on both sides of the split. fitted_on_test: a scaler, selector, encoder or model was fitted on test rows.','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('leaks','trial_shared,fitted_on_test','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('leak.trial_shared','true','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('leak.fitted_on_test','true','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('leak.label_averaging','false','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('leak.prefitted','false','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('confounds','none','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('confound.subject','false','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('confound.session','false','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('confound.time','false','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('access','none','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('interval','[0.000, 0.861]','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('shared','subject,session,stimulus','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('headline','per_subject','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('kind','fold','92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "tags" VALUES('root','2a88e82bd6bc4e67bff13e24960c293a','92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "tags" VALUES('path','78620dd01fd5e97ed1da46da3bf41cee','92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "tags" VALUES('mlflow.parentRunId','2a88e82bd6bc4e67bff13e24960c293a','92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "tags" VALUES('mlflow.runName','fold 1','92e1f1afe25e49f0924603cb6c668448');
INSERT INTO "tags" VALUES('kind','fold','902526b9df404d64a1374aa44931a856');
INSERT INTO "tags" VALUES('root','2a88e82bd6bc4e67bff13e24960c293a','902526b9df404d64a1374aa44931a856');
INSERT INTO "tags" VALUES('path','7ee7ddd7f36595c11bf468c512273a81','902526b9df404d64a1374aa44931a856');
INSERT INTO "tags" VALUES('mlflow.parentRunId','2a88e82bd6bc4e67bff13e24960c293a','902526b9df404d64a1374aa44931a856');
INSERT INTO "tags" VALUES('mlflow.runName','fold 2','902526b9df404d64a1374aa44931a856');
INSERT INTO "tags" VALUES('identity','6e49ac7a4aa4536b4fcde8e12ee816ba','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('mlflow.runName','george2019 | n_splits=2 search=none | on synthetic subjects=3 n_trials=8 seconds=4','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('kind','run','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('format','1','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('fingerprint','50a876f7deb184c1953c063d4d02261a','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('score','0.417','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('verdict','passed the checks','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('order','0 0.583333','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('budget','quick','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('synthetic','true','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('command','emobench paper=george2019 dataset=synthetic dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 search=none','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('version.python','3.11.7','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('version.mne','1.13.2','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('version.numba','0.68.1','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: passed the checks.**

- Balanced accuracy is 0.417, with the 95% interval [0.000, 1.000]. It is from too few subjects to tell it from chance.
- Synthetic data: 3 subjects, 12 trials, 12 windows, 11 channels at 128 Hz.
- Target: stimulus_quadrant (LALV, HAHV).

` emobench paper=george2019 dataset=synthetic dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 search=none `

No trial was on both sides of a split, and nothing was fitted or tuned on test data. No repeated signal was found across the split, and a guess from the subject alone did not clearly beat chance. The data does not say how close in time the trials lie, so that was not checked.','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('leaks','none','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('leak.trial_shared','false','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('leak.label_averaging','false','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('leak.prefitted','false','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('confounds','none','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('confound.subject','false','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('confound.session','false','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('confound.time','false','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('access','none','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('interval','[0.000, 1.000]','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('shared','subject,session,stimulus','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('headline','per_subject','69eed5d8ab034f09b9cd489b56b4b152');
INSERT INTO "tags" VALUES('kind','fold','78f4c051f66540afafa06745a3909698');
INSERT INTO "tags" VALUES('root','69eed5d8ab034f09b9cd489b56b4b152','78f4c051f66540afafa06745a3909698');
INSERT INTO "tags" VALUES('path','78620dd01fd5e97ed1da46da3bf41cee','78f4c051f66540afafa06745a3909698');
INSERT INTO "tags" VALUES('mlflow.parentRunId','69eed5d8ab034f09b9cd489b56b4b152','78f4c051f66540afafa06745a3909698');
INSERT INTO "tags" VALUES('mlflow.runName','fold 1','78f4c051f66540afafa06745a3909698');
INSERT INTO "tags" VALUES('kind','fold','68bbfe216cdb4344893b673d950c0353');
INSERT INTO "tags" VALUES('root','69eed5d8ab034f09b9cd489b56b4b152','68bbfe216cdb4344893b673d950c0353');
INSERT INTO "tags" VALUES('path','7ee7ddd7f36595c11bf468c512273a81','68bbfe216cdb4344893b673d950c0353');
INSERT INTO "tags" VALUES('mlflow.parentRunId','69eed5d8ab034f09b9cd489b56b4b152','68bbfe216cdb4344893b673d950c0353');
INSERT INTO "tags" VALUES('mlflow.runName','fold 2','68bbfe216cdb4344893b673d950c0353');
INSERT INTO "tags" VALUES('identity','21f37cce6736afbb96c1d5675700681c','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('mlflow.runName','logreg differential_entropy libeer_cross | channels=[F3,F4,FC1,FC2] | on synthetic subjects=5 n_trials=8 seconds=4','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('kind','run','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('format','1','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('fingerprint','0245f42b2975bf286d71cdd37a4fa830','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('score','0.900','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('verdict','passed the checks','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('order','0 0.100000','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('budget','quick','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('synthetic','true','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('command','emobench recipe=libeer_cross dataset=synthetic dataset.subjects=5 dataset.n_trials=8 dataset.seconds=4 ''preprocess.channels=[F3,F4,FC1,FC2]''','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('version.python','3.11.7','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('version.mne','1.13.2','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('version.numba','0.68.1','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: passed the checks.**

- Balanced accuracy is 0.900, with the 95% interval [0.624, 1.000]. It is above chance (p = 0.011).
- Synthetic data: 5 subjects, 40 trials, 160 windows, 4 channels at 128 Hz.
- Target: valence (low, high).

` emobench recipe=libeer_cross dataset=synthetic dataset.subjects=5 dataset.n_trials=8 dataset.seconds=4 ''preprocess.channels=[F3,F4,FC1,FC2]'' `

No trial was on both sides of a split, and nothing was fitted or tuned on test data. No repeated signal was found across the split, and a guess from the subject or the time of recording alone did not clearly beat chance.','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('leaks','none','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('leak.trial_shared','false','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('leak.label_averaging','false','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('leak.prefitted','false','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('confounds','none','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('confound.subject','false','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('confound.session','false','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('confound.time','false','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('access','none','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('interval','[0.624, 1.000]','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('shared','stimulus','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('headline','per_subject','863cc24eae9340e3bcdbbb3e29c5ac26');
INSERT INTO "tags" VALUES('kind','fold','9dabe5a3baab4b95a489399281830264');
INSERT INTO "tags" VALUES('root','863cc24eae9340e3bcdbbb3e29c5ac26','9dabe5a3baab4b95a489399281830264');
INSERT INTO "tags" VALUES('path','98e9b12bae8bdb7647b41acba0d0df98','9dabe5a3baab4b95a489399281830264');
INSERT INTO "tags" VALUES('mlflow.parentRunId','863cc24eae9340e3bcdbbb3e29c5ac26','9dabe5a3baab4b95a489399281830264');
INSERT INTO "tags" VALUES('mlflow.runName','subject 3','9dabe5a3baab4b95a489399281830264');
INSERT INTO "tags" VALUES('identity','a2ebf205148c63735aeda074acf37b02','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('mlflow.runName','logreg band_power loso | on manifest sfreq=128 unit=uV','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('kind','run','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('format','1','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('fingerprint','0c41f3abd1bb0c8041628048cb5e1c15','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('score','0.750','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('verdict','passed the checks','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('order','0 0.250000','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('budget','quick','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('synthetic','false','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('command','emobench dataset=manifest dataset.path=study.csv dataset.sfreq=128 dataset.unit=uV','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('version.python','3.11.7','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('version.mne','1.13.2','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('version.numba','0.68.1','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: passed the checks.**

- Balanced accuracy is 0.750, with the 95% interval [0.505, 0.995]. It is from too few subjects to tell it from chance.
- Data: 3 subjects, 24 trials, 48 windows, 4 channels at 128 Hz.
- Target: label (calm, tense).

` emobench dataset=manifest dataset.path=study.csv dataset.sfreq=128 dataset.unit=uV `

No trial was on both sides of a split, and nothing was fitted or tuned on test data. No repeated signal was found across the split, and a guess from the subject or the time of recording alone did not clearly beat chance.','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('leaks','none','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('leak.trial_shared','false','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('leak.label_averaging','false','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('leak.prefitted','false','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('confounds','none','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('confound.subject','false','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('confound.session','false','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('confound.time','false','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('access','none','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('interval','[0.505, 0.995]','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('shared','none','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('headline','per_subject','a710ef8d3d39454cb82e92cb9de272e1');
INSERT INTO "tags" VALUES('kind','fold','25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "tags" VALUES('root','a710ef8d3d39454cb82e92cb9de272e1','25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "tags" VALUES('path','ac312f006c8efc38f855e9f31b5f3a66','25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "tags" VALUES('mlflow.parentRunId','a710ef8d3d39454cb82e92cb9de272e1','25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "tags" VALUES('mlflow.runName','subject p1','25a1cb4c0778496092135e9aae2bc26e');
INSERT INTO "tags" VALUES('kind','fold','ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "tags" VALUES('root','a710ef8d3d39454cb82e92cb9de272e1','ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "tags" VALUES('path','ccee4fbf875366973342fed522bd52ed','ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "tags" VALUES('mlflow.parentRunId','a710ef8d3d39454cb82e92cb9de272e1','ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "tags" VALUES('mlflow.runName','subject p2','ad4d435b67284944b11fff0cb3edfdea');
INSERT INTO "tags" VALUES('kind','fold','da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "tags" VALUES('root','a710ef8d3d39454cb82e92cb9de272e1','da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "tags" VALUES('path','8ff704548b35239798e4434475564a28','da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "tags" VALUES('mlflow.parentRunId','a710ef8d3d39454cb82e92cb9de272e1','da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "tags" VALUES('mlflow.runName','subject p3','da1cc584eba24ff5ae8e7f481472d64c');
INSERT INTO "tags" VALUES('identity','c212933b057c047b9228ccc75ef6e240','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('mlflow.runName','logreg band_power kfold | n_splits=2 | on manifest sfreq=128 unit=uV','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('kind','run','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('format','1','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('fingerprint','f68ec94b11c6722e452afcb3159332c7','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('score','0.708','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('verdict','confounded by subject','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('order','5 0.291667','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('budget','quick','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('synthetic','false','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('command','emobench dataset=manifest dataset.path=by_subject.csv dataset.sfreq=128 dataset.unit=uV protocol=kfold protocol.n_splits=2','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('version.python','3.11.7','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('version.mne','1.13.2','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('version.numba','0.68.1','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: confounded by subject.**

- Balanced accuracy is 0.708, with the 95% interval [0.607, 0.750]. It is from too few subjects to tell it from the subject baseline of 1.000.
- Data: 4 subjects, 24 trials, 48 windows, 4 channels at 128 Hz.
- Target: label (calm, tense).

` emobench dataset=manifest dataset.path=by_subject.csv dataset.sfreq=128 dataset.unit=uV protocol=kfold protocol.n_splits=2 `

The split gives the label away: without any EEG, knowing the subject scores 1.000, where chance is 0.500. Leave subjects out, with protocol=loso.','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('leaks','none','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('leak.trial_shared','false','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('leak.label_averaging','false','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('leak.prefitted','false','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('confounds','subject','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('confound.subject','true','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('confound.session','false','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('confound.time','false','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('access','none','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('interval','[0.607, 0.750]','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('shared','subject,session','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('headline','pooled','0d49a1ee61754378940153faad2b9b28');
INSERT INTO "tags" VALUES('kind','fold','9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "tags" VALUES('root','0d49a1ee61754378940153faad2b9b28','9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "tags" VALUES('path','78620dd01fd5e97ed1da46da3bf41cee','9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "tags" VALUES('mlflow.parentRunId','0d49a1ee61754378940153faad2b9b28','9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "tags" VALUES('mlflow.runName','fold 1','9c8c8f4ea3de48b4b0bb14a9ac043bb3');
INSERT INTO "tags" VALUES('kind','fold','62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "tags" VALUES('root','0d49a1ee61754378940153faad2b9b28','62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "tags" VALUES('path','7ee7ddd7f36595c11bf468c512273a81','62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "tags" VALUES('mlflow.parentRunId','0d49a1ee61754378940153faad2b9b28','62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "tags" VALUES('mlflow.runName','fold 2','62fa922a2a4c4ce1b24a05fcd6a9deb6');
INSERT INTO "tags" VALUES('identity','d976305368ba4694cd7ca78ee120df0f','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('mlflow.runName','naive_bayes band_power random_split | on synthetic subjects=3 n_trials=8 seconds=4','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('kind','run','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('format','1','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('fingerprint','a2e0ca7f144d4b357519ce6e16ebc35c','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('score','1.000','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('verdict','passed the checks','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('order','0 0.000000','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('budget','quick','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('synthetic','true','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=naive_bayes protocol=random_split','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('version.python','3.11.7','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('version.mne','1.13.2','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('version.numba','0.68.1','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: passed the checks.**

- Balanced accuracy is 1.000, with the 95% interval [0.478, 1.000]. It is from too few subjects to tell it from chance.
- Synthetic data: 3 subjects, 24 trials, 48 windows, 32 channels at 128 Hz.
- Target: valence (low, high).

` emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=naive_bayes protocol=random_split `

No trial was on both sides of a split, and nothing was fitted or tuned on test data. No repeated signal was found across the split, and a guess from the subject alone did not clearly beat chance. The data does not say how close in time the trials lie, so that was not checked.','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('leaks','none','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('leak.trial_shared','false','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('leak.label_averaging','false','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('leak.prefitted','false','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('confounds','none','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('confound.subject','false','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('confound.session','false','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('confound.time','false','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('access','none','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('interval','[0.478, 1.000]','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('shared','subject,session,stimulus','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('headline','per_subject','eccc03f46fc94dbeb261ff5a263e8089');
INSERT INTO "tags" VALUES('kind','fold','db99468144bb498989f36f477fa39a18');
INSERT INTO "tags" VALUES('root','eccc03f46fc94dbeb261ff5a263e8089','db99468144bb498989f36f477fa39a18');
INSERT INTO "tags" VALUES('path','78620dd01fd5e97ed1da46da3bf41cee','db99468144bb498989f36f477fa39a18');
INSERT INTO "tags" VALUES('mlflow.parentRunId','eccc03f46fc94dbeb261ff5a263e8089','db99468144bb498989f36f477fa39a18');
INSERT INTO "tags" VALUES('mlflow.runName','fold 1','db99468144bb498989f36f477fa39a18');
INSERT INTO "tags" VALUES('identity','8fd3b3c944adcb2fd13340901e991306','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('mlflow.runName','naive_bayes band_power random_split | seed=1 | on synthetic subjects=3 n_trials=8 seconds=4','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('kind','run','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('format','1','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('fingerprint','2b856887a2174e0c538cb72f6bec2bb8','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('score','0.875','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('verdict','passed the checks','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('order','0 0.125000','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('budget','quick','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('synthetic','true','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=naive_bayes protocol=random_split seed=1','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('version.python','3.11.7','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('version.mne','1.13.2','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('version.numba','0.68.1','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: passed the checks.**

- Balanced accuracy is 0.875, with the 95% interval [0.000, 1.000]. It is from too few subjects to tell it from chance.
- Synthetic data: 3 subjects, 24 trials, 48 windows, 32 channels at 128 Hz.
- Target: valence (low, high).

` emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=naive_bayes protocol=random_split seed=1 `

No trial was on both sides of a split, and nothing was fitted or tuned on test data. No repeated signal was found across the split, and a guess from the subject alone did not clearly beat chance. The data does not say how close in time the trials lie, so that was not checked.','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('leaks','none','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('leak.trial_shared','false','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('leak.label_averaging','false','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('leak.prefitted','false','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('confounds','none','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('confound.subject','false','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('confound.session','false','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('confound.time','false','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('access','none','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('interval','[0.000, 1.000]','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('shared','subject,session,stimulus','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('headline','per_subject','eba5c93b47e8414587ec4210f7394fbb');
INSERT INTO "tags" VALUES('kind','fold','476de06157db473cb4b61f488721cad5');
INSERT INTO "tags" VALUES('root','eba5c93b47e8414587ec4210f7394fbb','476de06157db473cb4b61f488721cad5');
INSERT INTO "tags" VALUES('path','78620dd01fd5e97ed1da46da3bf41cee','476de06157db473cb4b61f488721cad5');
INSERT INTO "tags" VALUES('mlflow.parentRunId','eba5c93b47e8414587ec4210f7394fbb','476de06157db473cb4b61f488721cad5');
INSERT INTO "tags" VALUES('mlflow.runName','fold 1','476de06157db473cb4b61f488721cad5');
INSERT INTO "tags" VALUES('identity','b6c0b333465386688a56c0f8bebdf0fe','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('mlflow.runName','LinearDiscriminantAnalysis band_power loso | on arrays','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('kind','run','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('format','1','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('fingerprint','3786aea957bc4a029276c097baf0ac9f','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('score','0.625','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('verdict','passed the checks','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('order','0 0.375000','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('budget','quick','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('synthetic','false','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('command','emobench.evaluate(LinearDiscriminantAnalysis, data, overrides=[''feature=band_power''])','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('version.python','3.11.7','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('version.mne','1.13.2','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('version.numba','0.68.1','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: passed the checks.**

- Balanced accuracy is 0.625, with the 95% interval [0.380, 0.870]. It is from too few subjects to tell it from chance.
- Data: 3 subjects, 24 trials, 48 windows, 4 channels at 128 Hz.
- Target: label (calm, tense).

` emobench.evaluate(LinearDiscriminantAnalysis, data, overrides=[''feature=band_power'']) `

No trial was on both sides of a split, and nothing was fitted or tuned on test data. No repeated signal was found across the split, and a guess from the subject or the time of recording alone did not clearly beat chance.','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('leaks','none','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('leak.trial_shared','false','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('leak.label_averaging','false','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('leak.prefitted','false','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('confounds','none','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('confound.subject','false','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('confound.session','false','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('confound.time','false','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('access','none','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('interval','[0.380, 0.870]','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('shared','stimulus','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('headline','per_subject','2fcdc421663140c88b48958f87c80fb3');
INSERT INTO "tags" VALUES('kind','fold','fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "tags" VALUES('root','2fcdc421663140c88b48958f87c80fb3','fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "tags" VALUES('path','b0018a0887e729579780632bdb501296','fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "tags" VALUES('mlflow.parentRunId','2fcdc421663140c88b48958f87c80fb3','fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "tags" VALUES('mlflow.runName','subject 1','fbd2ebbfd9634483ba45611e762e0aa0');
INSERT INTO "tags" VALUES('kind','fold','83bf87bffeb642bfa1384a323c795053');
INSERT INTO "tags" VALUES('root','2fcdc421663140c88b48958f87c80fb3','83bf87bffeb642bfa1384a323c795053');
INSERT INTO "tags" VALUES('path','a9d5193afba1f87a3d9c119a3d5ab530','83bf87bffeb642bfa1384a323c795053');
INSERT INTO "tags" VALUES('mlflow.parentRunId','2fcdc421663140c88b48958f87c80fb3','83bf87bffeb642bfa1384a323c795053');
INSERT INTO "tags" VALUES('mlflow.runName','subject 2','83bf87bffeb642bfa1384a323c795053');
INSERT INTO "tags" VALUES('kind','fold','758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "tags" VALUES('root','2fcdc421663140c88b48958f87c80fb3','758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "tags" VALUES('path','98e9b12bae8bdb7647b41acba0d0df98','758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "tags" VALUES('mlflow.parentRunId','2fcdc421663140c88b48958f87c80fb3','758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "tags" VALUES('mlflow.runName','subject 3','758dcb174493497c96493f4b3c34a9dc');
INSERT INTO "tags" VALUES('group','audit of knn band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=window scaler.fit_on=all','67ea30eaba6947b0beaa2aac6b4777cd');
INSERT INTO "tags" VALUES('identity','308227c1207fb715e015f13c99175a73','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('mlflow.runName','knn band_power kfold | n_splits=2 unit=trial fit_on=train | on synthetic subjects=3 n_trials=8 seconds=4','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('kind','run','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('format','1','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('fingerprint','3d0124e0fc9a50bf02463c26b1d7aa22','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('score','0.671','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('verdict','passed the checks','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('order','0 0.329167','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('budget','quick','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('synthetic','true','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=knn protocol=kfold protocol.n_splits=2 protocol.unit=trial scaler.fit_on=train','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('group','audit of knn band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=window scaler.fit_on=all','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('version.python','3.11.7','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('version.mne','1.13.2','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('version.numba','0.68.1','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: passed the checks.**

- Balanced accuracy is 0.671, with the 95% interval [0.070, 1.000]. It is from too few subjects to tell it from chance.
- Synthetic data: 3 subjects, 24 trials, 48 windows, 32 channels at 128 Hz.
- Target: valence (low, high).

` emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=knn protocol=kfold protocol.n_splits=2 protocol.unit=trial scaler.fit_on=train `

No trial was on both sides of a split, and nothing was fitted or tuned on test data. No repeated signal was found across the split, and a guess from the subject alone did not clearly beat chance. The data does not say how close in time the trials lie, so that was not checked.','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('leaks','none','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('leak.trial_shared','false','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('leak.label_averaging','false','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('leak.prefitted','false','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('confounds','none','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('confound.subject','false','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('confound.session','false','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('confound.time','false','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('access','none','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('interval','[0.070, 1.000]','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('shared','subject,session,stimulus','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('headline','per_subject','9465b338860e4fe9b58d9e2736933a75');
INSERT INTO "tags" VALUES('kind','fold','5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "tags" VALUES('root','9465b338860e4fe9b58d9e2736933a75','5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "tags" VALUES('path','78620dd01fd5e97ed1da46da3bf41cee','5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9465b338860e4fe9b58d9e2736933a75','5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "tags" VALUES('mlflow.runName','fold 1','5dd1b3da14ac4907913a63c86d12c255');
INSERT INTO "tags" VALUES('kind','fold','1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "tags" VALUES('root','9465b338860e4fe9b58d9e2736933a75','1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "tags" VALUES('path','7ee7ddd7f36595c11bf468c512273a81','1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9465b338860e4fe9b58d9e2736933a75','1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "tags" VALUES('mlflow.runName','fold 2','1f61db76f90d447fa59b89690b03aafe');
INSERT INTO "tags" VALUES('group','audit of knn band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=window scaler.fit_on=all','2a88e82bd6bc4e67bff13e24960c293a');
INSERT INTO "tags" VALUES('identity','88a58d4162f5f8fd22485d7e29d4a587','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('mlflow.runName','knn band_power kfold | shuffled n_splits=2 unit=trial fit_on=train | on synthetic subjects=3 n_trials=8 seconds=4','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('kind','run','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('format','1','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('fingerprint','673bc1834dc5a57f33a83ae5c5b81622','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('score','0.567','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('verdict','shuffled labels, passed the checks','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('order','7 0.433333','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('budget','quick','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('synthetic','true','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=knn protocol=kfold protocol.n_splits=2 protocol.unit=trial scaler.fit_on=train control=shuffled_labels','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('group','audit of knn band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=window scaler.fit_on=all','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('version.python','3.11.7','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('version.mne','1.13.2','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('version.numba','0.68.1','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: passed the checks.**

- Balanced accuracy is 0.567, with the 95% interval [0.000, 1.000]. It is from too few subjects to tell it from chance.
- Synthetic data: 3 subjects, 24 trials, 48 windows, 32 channels at 128 Hz.
- Target: valence (low, high), shuffled between the trials of each subject.

` emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=knn protocol=kfold protocol.n_splits=2 protocol.unit=trial scaler.fit_on=train control=shuffled_labels `

No trial was on both sides of a split, and nothing was fitted or tuned on test data. No repeated signal was found across the split, and a guess from the subject alone did not clearly beat chance. The data does not say how close in time the trials lie, so that was not checked.','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('leaks','none','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('leak.trial_shared','false','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('leak.label_averaging','false','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('leak.prefitted','false','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('confounds','none','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('confound.subject','false','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('confound.session','false','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('confound.time','false','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('access','none','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('interval','[0.000, 1.000]','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('shared','subject,session,stimulus','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('headline','per_subject','9009cf9d15d0407984b5c0b22b3c94a0');
INSERT INTO "tags" VALUES('kind','fold','eb9034949924453c9364e37ad4bf917f');
INSERT INTO "tags" VALUES('root','9009cf9d15d0407984b5c0b22b3c94a0','eb9034949924453c9364e37ad4bf917f');
INSERT INTO "tags" VALUES('path','78620dd01fd5e97ed1da46da3bf41cee','eb9034949924453c9364e37ad4bf917f');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9009cf9d15d0407984b5c0b22b3c94a0','eb9034949924453c9364e37ad4bf917f');
INSERT INTO "tags" VALUES('mlflow.runName','fold 1','eb9034949924453c9364e37ad4bf917f');
INSERT INTO "tags" VALUES('kind','fold','03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "tags" VALUES('root','9009cf9d15d0407984b5c0b22b3c94a0','03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "tags" VALUES('path','7ee7ddd7f36595c11bf468c512273a81','03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "tags" VALUES('mlflow.parentRunId','9009cf9d15d0407984b5c0b22b3c94a0','03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "tags" VALUES('mlflow.runName','fold 2','03252ef1f38d460b8799fe774391a2d4');
INSERT INTO "tags" VALUES('identity','a04b2a56a3022c002c1d4ff05a54a006','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('mlflow.runName','knn band_power kfold | n_splits=2 unit=trial fit_on=all | on synthetic subjects=3 n_trials=8 seconds=4','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('kind','run','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('format','1','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('fingerprint','3a33c73b9bc11ce09ccc70fc2df781ce','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('score','0.712','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('verdict','fitted_on_test','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('order','6 0.287500','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('budget','quick','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('synthetic','true','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=knn protocol=kfold protocol.n_splits=2 protocol.unit=trial scaler.fit_on=all','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('group','audit of knn band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=window scaler.fit_on=all','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('version.python','3.11.7','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('version.mne','1.13.2','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('version.numba','0.68.1','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: fitted_on_test.**

- Balanced accuracy is 0.712, with the 95% interval [0.000, 1.000]. It is from too few subjects to tell it from chance.
- Synthetic data: 3 subjects, 24 trials, 48 windows, 32 channels at 128 Hz.
- Target: valence (low, high).

` emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=knn protocol=kfold protocol.n_splits=2 protocol.unit=trial scaler.fit_on=all `

fitted_on_test: a scaler, selector, encoder or model was fitted on test rows.','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('leaks','fitted_on_test','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('leak.trial_shared','false','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('leak.fitted_on_test','true','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('leak.label_averaging','false','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('leak.prefitted','false','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('confounds','none','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('confound.subject','false','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('confound.session','false','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('confound.time','false','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('access','none','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('interval','[0.000, 1.000]','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('shared','subject,session,stimulus','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('headline','per_subject','36d164787ba84f17b7f134bd469c866c');
INSERT INTO "tags" VALUES('kind','fold','81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "tags" VALUES('root','36d164787ba84f17b7f134bd469c866c','81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "tags" VALUES('path','78620dd01fd5e97ed1da46da3bf41cee','81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "tags" VALUES('mlflow.parentRunId','36d164787ba84f17b7f134bd469c866c','81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "tags" VALUES('mlflow.runName','fold 1','81a5a7e6ade64a2683511e5720cb15fa');
INSERT INTO "tags" VALUES('kind','fold','5238164659d54943ba10d190b30f98e3');
INSERT INTO "tags" VALUES('root','36d164787ba84f17b7f134bd469c866c','5238164659d54943ba10d190b30f98e3');
INSERT INTO "tags" VALUES('path','7ee7ddd7f36595c11bf468c512273a81','5238164659d54943ba10d190b30f98e3');
INSERT INTO "tags" VALUES('mlflow.parentRunId','36d164787ba84f17b7f134bd469c866c','5238164659d54943ba10d190b30f98e3');
INSERT INTO "tags" VALUES('mlflow.runName','fold 2','5238164659d54943ba10d190b30f98e3');
INSERT INTO "tags" VALUES('identity','0c5e94216b58c03e291d1db21a44238d','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('mlflow.runName','knn band_power kfold | n_splits=2 unit=window fit_on=train | on synthetic subjects=3 n_trials=8 seconds=4','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('kind','run','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('format','1','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('fingerprint','cf40f8652e444f13aaa63f087d7d0017','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('score','0.879','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('verdict','trial_shared','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('order','6 0.120833','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('budget','quick','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('synthetic','true','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=knn protocol=kfold protocol.n_splits=2 protocol.unit=window scaler.fit_on=train','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('group','audit of knn band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=window scaler.fit_on=all','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('version.python','3.11.7','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('version.mne','1.13.2','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('version.numba','0.68.1','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('mlflow.note.content','**Verdict: trial_shared.**

- Balanced accuracy is 0.879, with the 95% interval [0.198, 1.000]. It is from too few subjects to tell it from the time baseline of 0.739.
- Synthetic data: 3 subjects, 24 trials, 48 windows, 32 channels at 128 Hz.
- Target: valence (low, high).

` emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=knn protocol=kfold protocol.n_splits=2 protocol.unit=window scaler.fit_on=train `

trial_shared: windows of one trial are on both sides of the split.','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('leaks','trial_shared','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('leak.trial_shared','true','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('leak.label_averaging','false','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('leak.duplicate_samples','false','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('leak.prefitted','false','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('confounds','none','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('confound.subject','false','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('confound.session','false','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('confound.time','false','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('access','none','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('interval','[0.198, 1.000]','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('shared','subject,session,stimulus','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('headline','per_subject','f79ea81569d249199b59937c521a968b');
INSERT INTO "tags" VALUES('kind','fold','03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "tags" VALUES('root','f79ea81569d249199b59937c521a968b','03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "tags" VALUES('path','78620dd01fd5e97ed1da46da3bf41cee','03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "tags" VALUES('mlflow.parentRunId','f79ea81569d249199b59937c521a968b','03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "tags" VALUES('mlflow.runName','fold 1','03c8238eadfa4ee28bc86c7f36ffe9b0');
INSERT INTO "tags" VALUES('kind','fold','1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "tags" VALUES('root','f79ea81569d249199b59937c521a968b','1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "tags" VALUES('path','7ee7ddd7f36595c11bf468c512273a81','1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "tags" VALUES('mlflow.parentRunId','f79ea81569d249199b59937c521a968b','1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "tags" VALUES('mlflow.runName','fold 2','1ec602d3d7e84593bfeae8ae853aaf2f');
INSERT INTO "tags" VALUES('content','d38f06826a152419879690bb8f59319a','83d9be4451a248579dccfe1212b2f268');
INSERT INTO "tags" VALUES('mlflow.runName','audit of knn band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=window scaler.fit_on=all','83d9be4451a248579dccfe1212b2f268');
INSERT INTO "tags" VALUES('kind','audit','83d9be4451a248579dccfe1212b2f268');
INSERT INTO "tags" VALUES('format','1','83d9be4451a248579dccfe1212b2f268');
INSERT INTO "tags" VALUES('identity','54fff1a289341093cc226d589c9e5137','83d9be4451a248579dccfe1212b2f268');
INSERT INTO "tags" VALUES('group','audit of knn band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=window scaler.fit_on=all','83d9be4451a248579dccfe1212b2f268');
INSERT INTO "tags" VALUES('mlflow.note.content','As given, balanced accuracy is 0.838 [0.536, 1.000]. On shuffled labels it is 0.394 [0.000, 0.861], from too few subjects to tell it from chance. Leak-free, it is 0.671 [0.070, 1.000], from too few subjects to tell it from chance. The leak-free score is 0.167 lower, though the intervals overlap. In the leak-free run, no trial was on both sides of a split, and nothing was fitted or tuned on test data. No repeated signal was found across the split, and a guess from the subject alone did not clearly beat chance. The data does not say how close in time the trials lie, so that was not checked.

` emobench audit dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=knn protocol=kfold protocol.n_splits=2 protocol.unit=window scaler.fit_on=all `','83d9be4451a248579dccfe1212b2f268');
INSERT INTO "tags" VALUES('identity','372d4c083f09561e97cfc8eebe0a3405','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('mlflow.runName','model: logreg band_power kfold | n_splits=2 channels=[F3,F4,FC1,FC2] selector=best_single k=2 encoder=pca | on synthetic subjects=3 n_trials=8 seconds=4','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('kind','model','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('format','1','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('fingerprint','e5acf7a77f55f34902d57cb8be835c3b','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('score','','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('verdict','a kept model','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('order','4 1.000000','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('budget','quick','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('synthetic','true','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('command','emobench fit dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol=kfold protocol.n_splits=2 ''preprocess.channels=[F3,F4,FC1,FC2]'' selector=best_single selector.k=2 encoder=pca','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.python','3.11.7','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.mne','1.13.2','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.numba','0.68.1','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.skops','0.16.0','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('version.safetensors','0.8.0','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('mlflow.note.content','# logreg band_power kfold on synthetic \| dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 preprocess.channels=[F3,F4,FC1,FC2] selector=best_single selector.k=2 encoder=pca

## Data

- It was fitted on synthetic: 3 subjects, 24 trials, 48 windows, 4 channels at 128 Hz.
- Classes of valence: low (20 windows), high (28 windows).
- It needs the channels F3 F4 FC1 FC2, at 128 Hz.
- It predicts for each window of 2 s.

## Score

Under 2-fold cross-validation by trial, the same settings have a balanced accuracy of 0.942 [0.671, 1.000], which is from too few subjects to tell it from chance. Verdict: passed the checks. No trial was on both sides of a split, and nothing was fitted or tuned on test data. No repeated signal was found across the split, and a guess from the subject alone did not clearly beat chance. The data does not say how close in time the trials lie, so that was not checked.

## Use

` emobench predict FOLDER RECORDING --out predictions.csv `

## How it was made

` emobench fit dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol=kfold protocol.n_splits=2 ''preprocess.channels=[F3,F4,FC1,FC2]'' selector=best_single selector.k=2 encoder=pca `

python 3.11.7, emobench 0.1.0, numpy 2.4.6, scipy 1.17.1, mne 1.13.2, pandas 3.1.2, pyxdf 1.17.5, pymatreader 1.3.2, scikit-learn 1.9.1, PyWavelets 1.9.0, numba 0.68.1, torch 2.13.0+cpu, pytorch-lightning 2.6.6, optuna 5.1.0, pyriemann 0.12, mlflow 3.18.0, skops 0.16.0, safetensors 0.8.0.
','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','58693a67c51c433dbf4f2c176a5b8cb7');
INSERT INTO "tags" VALUES('kind','fold','a13bcac1635146e8aeda3dd16a15fa51');
INSERT INTO "tags" VALUES('root','58693a67c51c433dbf4f2c176a5b8cb7','a13bcac1635146e8aeda3dd16a15fa51');
INSERT INTO "tags" VALUES('path','ab7c9b22e930398b518d9eba7705e4ec','a13bcac1635146e8aeda3dd16a15fa51');
INSERT INTO "tags" VALUES('mlflow.parentRunId','58693a67c51c433dbf4f2c176a5b8cb7','a13bcac1635146e8aeda3dd16a15fa51');
INSERT INTO "tags" VALUES('mlflow.runName','all rows','a13bcac1635146e8aeda3dd16a15fa51');
INSERT INTO "tags" VALUES('identity','439f233b1c148e1970642be7b1953d8c','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('process.lab.4845','["lab", 4845, 1798153539.9653733]','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('mlflow.runName','logreg band_power loso | channels=[F3,F4,FC1,FC2] search=optuna n_trials=6 | on synthetic subjects=3 n_trials=8 seconds=4','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('kind','run','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('format','1','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('fingerprint','e10e3b2331f7e1620c678506748909aa','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('score','','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('verdict','unfinished: 1 of 3 folds','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('order','4 1.000000','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('budget','quick','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('synthetic','true','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 ''preprocess.channels=[F3,F4,FC1,FC2]'' search=optuna search.n_trials=6','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('version.python','3.11.7','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('version.mne','1.13.2','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('version.pyxdf','1.17.5','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('version.pymatreader','1.3.2','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('version.numba','0.68.1','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('mlflow.note.content','No result yet. If this run has stopped, its command takes it up again:

` emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 ''preprocess.channels=[F3,F4,FC1,FC2]'' search=optuna search.n_trials=6 `','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','62a0e156fcde4b358ca94029ba1f79cc');
INSERT INTO "tags" VALUES('kind','fold','15fa15db7b3c4858bb6b8620c5623ddc');
INSERT INTO "tags" VALUES('root','62a0e156fcde4b358ca94029ba1f79cc','15fa15db7b3c4858bb6b8620c5623ddc');
INSERT INTO "tags" VALUES('path','b0018a0887e729579780632bdb501296','15fa15db7b3c4858bb6b8620c5623ddc');
INSERT INTO "tags" VALUES('mlflow.parentRunId','62a0e156fcde4b358ca94029ba1f79cc','15fa15db7b3c4858bb6b8620c5623ddc');
INSERT INTO "tags" VALUES('mlflow.runName','subject 1','15fa15db7b3c4858bb6b8620c5623ddc');
INSERT INTO "tags" VALUES('kind','trial','541151ac13a545efb397ea4fa5b1e143');
INSERT INTO "tags" VALUES('root','62a0e156fcde4b358ca94029ba1f79cc','541151ac13a545efb397ea4fa5b1e143');
INSERT INTO "tags" VALUES('path','aafe64928786957908ba785b9b3ca097','541151ac13a545efb397ea4fa5b1e143');
INSERT INTO "tags" VALUES('mlflow.parentRunId','15fa15db7b3c4858bb6b8620c5623ddc','541151ac13a545efb397ea4fa5b1e143');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','541151ac13a545efb397ea4fa5b1e143');
INSERT INTO "tags" VALUES('state','complete','541151ac13a545efb397ea4fa5b1e143');
INSERT INTO "tags" VALUES('kind','trial','37c57f527eec42a5b43eeab862b29b8a');
INSERT INTO "tags" VALUES('root','62a0e156fcde4b358ca94029ba1f79cc','37c57f527eec42a5b43eeab862b29b8a');
INSERT INTO "tags" VALUES('path','e481ad4668c541c9296b5d18c22e4dc0','37c57f527eec42a5b43eeab862b29b8a');
INSERT INTO "tags" VALUES('mlflow.parentRunId','15fa15db7b3c4858bb6b8620c5623ddc','37c57f527eec42a5b43eeab862b29b8a');
INSERT INTO "tags" VALUES('mlflow.runName','trial 1','37c57f527eec42a5b43eeab862b29b8a');
INSERT INTO "tags" VALUES('state','complete','37c57f527eec42a5b43eeab862b29b8a');
INSERT INTO "tags" VALUES('kind','trial','4a1521f71ebc47339b8e03971905b297');
INSERT INTO "tags" VALUES('root','62a0e156fcde4b358ca94029ba1f79cc','4a1521f71ebc47339b8e03971905b297');
INSERT INTO "tags" VALUES('path','32b6f131fcca58a7b8d90656b9f73742','4a1521f71ebc47339b8e03971905b297');
INSERT INTO "tags" VALUES('mlflow.parentRunId','15fa15db7b3c4858bb6b8620c5623ddc','4a1521f71ebc47339b8e03971905b297');
INSERT INTO "tags" VALUES('mlflow.runName','trial 2','4a1521f71ebc47339b8e03971905b297');
INSERT INTO "tags" VALUES('state','complete','4a1521f71ebc47339b8e03971905b297');
INSERT INTO "tags" VALUES('kind','trial','fe7a169aa7ec43f3be6d57a21b33ecd0');
INSERT INTO "tags" VALUES('root','62a0e156fcde4b358ca94029ba1f79cc','fe7a169aa7ec43f3be6d57a21b33ecd0');
INSERT INTO "tags" VALUES('path','8ec5910d83b591b6c9754c99af22bd59','fe7a169aa7ec43f3be6d57a21b33ecd0');
INSERT INTO "tags" VALUES('mlflow.parentRunId','15fa15db7b3c4858bb6b8620c5623ddc','fe7a169aa7ec43f3be6d57a21b33ecd0');
INSERT INTO "tags" VALUES('mlflow.runName','trial 3','fe7a169aa7ec43f3be6d57a21b33ecd0');
INSERT INTO "tags" VALUES('state','complete','fe7a169aa7ec43f3be6d57a21b33ecd0');
INSERT INTO "tags" VALUES('kind','trial','3cbf82d81e7443d093aedb52ae81ced8');
INSERT INTO "tags" VALUES('root','62a0e156fcde4b358ca94029ba1f79cc','3cbf82d81e7443d093aedb52ae81ced8');
INSERT INTO "tags" VALUES('path','22f398c98aecbf9694c30b3104fef72d','3cbf82d81e7443d093aedb52ae81ced8');
INSERT INTO "tags" VALUES('mlflow.parentRunId','15fa15db7b3c4858bb6b8620c5623ddc','3cbf82d81e7443d093aedb52ae81ced8');
INSERT INTO "tags" VALUES('mlflow.runName','trial 4','3cbf82d81e7443d093aedb52ae81ced8');
INSERT INTO "tags" VALUES('state','complete','3cbf82d81e7443d093aedb52ae81ced8');
INSERT INTO "tags" VALUES('kind','trial','0987a51e697c40298b3dccf5bafb856f');
INSERT INTO "tags" VALUES('root','62a0e156fcde4b358ca94029ba1f79cc','0987a51e697c40298b3dccf5bafb856f');
INSERT INTO "tags" VALUES('path','dda4ebf31cf60182b358f2d0c2efe9d8','0987a51e697c40298b3dccf5bafb856f');
INSERT INTO "tags" VALUES('mlflow.parentRunId','15fa15db7b3c4858bb6b8620c5623ddc','0987a51e697c40298b3dccf5bafb856f');
INSERT INTO "tags" VALUES('mlflow.runName','trial 5','0987a51e697c40298b3dccf5bafb856f');
INSERT INTO "tags" VALUES('state','complete','0987a51e697c40298b3dccf5bafb856f');
INSERT INTO "tags" VALUES('kind','fold','f1d90ca53b8d488b97ff1f17fbbf7e95');
INSERT INTO "tags" VALUES('root','62a0e156fcde4b358ca94029ba1f79cc','f1d90ca53b8d488b97ff1f17fbbf7e95');
INSERT INTO "tags" VALUES('path','a9d5193afba1f87a3d9c119a3d5ab530','f1d90ca53b8d488b97ff1f17fbbf7e95');
INSERT INTO "tags" VALUES('mlflow.parentRunId','62a0e156fcde4b358ca94029ba1f79cc','f1d90ca53b8d488b97ff1f17fbbf7e95');
INSERT INTO "tags" VALUES('mlflow.runName','subject 2','f1d90ca53b8d488b97ff1f17fbbf7e95');
INSERT INTO "tags" VALUES('kind','trial','9949e90ce8394b41939493eece492eab');
INSERT INTO "tags" VALUES('root','62a0e156fcde4b358ca94029ba1f79cc','9949e90ce8394b41939493eece492eab');
INSERT INTO "tags" VALUES('path','a1917e0712c096e9954fc04b068cf36e','9949e90ce8394b41939493eece492eab');
INSERT INTO "tags" VALUES('mlflow.parentRunId','f1d90ca53b8d488b97ff1f17fbbf7e95','9949e90ce8394b41939493eece492eab');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','9949e90ce8394b41939493eece492eab');
INSERT INTO "tags" VALUES('state','complete','9949e90ce8394b41939493eece492eab');
INSERT INTO "tags" VALUES('kind','trial','60b6f957469547a7b731cdb416f84778');
INSERT INTO "tags" VALUES('root','62a0e156fcde4b358ca94029ba1f79cc','60b6f957469547a7b731cdb416f84778');
INSERT INTO "tags" VALUES('path','f36d98619b823edef753078547ff00dc','60b6f957469547a7b731cdb416f84778');
INSERT INTO "tags" VALUES('mlflow.parentRunId','f1d90ca53b8d488b97ff1f17fbbf7e95','60b6f957469547a7b731cdb416f84778');
INSERT INTO "tags" VALUES('mlflow.runName','trial 1','60b6f957469547a7b731cdb416f84778');
INSERT INTO "tags" VALUES('state','complete','60b6f957469547a7b731cdb416f84778');
INSERT INTO "tags" VALUES('kind','trial','f1fda8e3baa74c05a9ddc273f4226571');
INSERT INTO "tags" VALUES('root','62a0e156fcde4b358ca94029ba1f79cc','f1fda8e3baa74c05a9ddc273f4226571');
INSERT INTO "tags" VALUES('path','0862c97b0feae47815448d4e91348e9a','f1fda8e3baa74c05a9ddc273f4226571');
INSERT INTO "tags" VALUES('mlflow.parentRunId','f1d90ca53b8d488b97ff1f17fbbf7e95','f1fda8e3baa74c05a9ddc273f4226571');
INSERT INTO "tags" VALUES('mlflow.runName','trial 2','f1fda8e3baa74c05a9ddc273f4226571');
INSERT INTO "tags" VALUES('state','complete','f1fda8e3baa74c05a9ddc273f4226571');
CREATE TABLE "trace_info" (
	request_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	timestamp_ms BIGINT NOT NULL, 
	execution_time_ms BIGINT, 
	status VARCHAR(50) NOT NULL, 
	client_request_id VARCHAR(50), 
	request_preview VARCHAR(1000), 
	response_preview VARCHAR(1000), 
	db_payload_generation INTEGER DEFAULT '0' NOT NULL, trace_name VARCHAR(4096), session_id VARCHAR(250), input_tokens BIGINT, output_tokens BIGINT, total_tokens BIGINT, cache_read_input_tokens BIGINT, cache_creation_input_tokens BIGINT, cache_creation_input_tokens_above_1hr BIGINT, input_cost FLOAT, output_cost FLOAT, total_cost FLOAT, 
	CONSTRAINT trace_info_pk PRIMARY KEY (request_id), 
	CONSTRAINT fk_trace_info_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE trace_metrics (
	request_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT trace_metrics_pk PRIMARY KEY (request_id, "key"), 
	CONSTRAINT fk_trace_metrics_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_request_metadata" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_request_metadata_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_request_metadata_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_tag_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_tags_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE webhook_events (
	webhook_id VARCHAR(256) NOT NULL, 
	entity VARCHAR(50) NOT NULL, 
	action VARCHAR(50) NOT NULL, 
	CONSTRAINT webhook_event_pk PRIMARY KEY (webhook_id, entity, action), 
	FOREIGN KEY(webhook_id) REFERENCES webhooks (webhook_id) ON DELETE cascade
);
CREATE TABLE "webhooks" (
	webhook_id VARCHAR(256) NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	description VARCHAR(1000), 
	url VARCHAR(500) NOT NULL, 
	status VARCHAR(20) DEFAULT 'ACTIVE' NOT NULL, 
	secret VARCHAR(1000), 
	creation_timestamp BIGINT, 
	last_updated_timestamp BIGINT, 
	deleted_timestamp BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT webhook_pk PRIMARY KEY (webhook_id)
);
CREATE TABLE workspaces (
	name VARCHAR(63) NOT NULL, 
	description TEXT, 
	default_artifact_root TEXT, trace_archival_location TEXT, trace_archival_retention VARCHAR(32), 
	CONSTRAINT workspaces_pk PRIMARY KEY (name)
);
INSERT INTO "workspaces" VALUES('default','Default workspace for legacy resources',NULL,NULL,NULL);
CREATE INDEX index_metrics_run_uuid ON metrics (run_uuid);
CREATE INDEX index_latest_metrics_run_uuid ON latest_metrics (run_uuid);
CREATE INDEX index_inputs_input_uuid ON inputs (input_uuid);
CREATE INDEX index_inputs_destination_type_destination_id_source_type ON inputs (destination_type, destination_id, source_type);
CREATE INDEX index_params_run_uuid ON params (run_uuid);
CREATE INDEX index_trace_tags_request_id ON trace_tags (request_id);
CREATE INDEX index_trace_request_metadata_request_id ON trace_request_metadata (request_id);
CREATE INDEX index_tags_run_uuid ON tags (run_uuid);
CREATE INDEX index_datasets_dataset_uuid ON datasets (dataset_uuid);
CREATE INDEX index_datasets_experiment_id_dataset_source_type ON datasets (experiment_id, dataset_source_type);
CREATE INDEX index_logged_model_metrics_model_id ON logged_model_metrics (model_id);
CREATE INDEX index_entity_associations_association_id ON entity_associations (association_id);
CREATE INDEX index_entity_associations_reverse_lookup ON entity_associations (destination_type, destination_id, source_type, source_id);
CREATE INDEX idx_webhook_events_entity ON webhook_events (entity);
CREATE INDEX idx_webhook_events_action ON webhook_events (action);
CREATE INDEX idx_webhook_events_entity_action ON webhook_events (entity, action);
CREATE UNIQUE INDEX index_scorers_experiment_id_scorer_name ON scorers (experiment_id, scorer_name);
CREATE INDEX index_scorer_versions_scorer_id ON scorer_versions (scorer_id);
CREATE INDEX index_evaluation_dataset_tags_dataset_id ON evaluation_dataset_tags (dataset_id);
CREATE INDEX index_evaluation_dataset_records_dataset_id ON evaluation_dataset_records (dataset_id);
CREATE INDEX index_endpoint_model_mappings_endpoint_id ON endpoint_model_mappings (endpoint_id);
CREATE INDEX index_endpoint_model_mappings_model_definition_id ON endpoint_model_mappings (model_definition_id);
CREATE INDEX index_endpoint_tags_endpoint_id ON endpoint_tags (endpoint_id);
CREATE INDEX index_trace_metrics_request_id ON trace_metrics (request_id);
CREATE UNIQUE INDEX unique_endpoint_model_linkage_mapping ON endpoint_model_mappings (endpoint_id, model_definition_id, linkage_type);
CREATE INDEX index_span_metrics_trace_id_span_id ON span_metrics (trace_id, span_id);
CREATE INDEX index_evaluation_datasets_name ON evaluation_datasets (name);
CREATE INDEX index_evaluation_datasets_created_time ON evaluation_datasets (created_time);
CREATE INDEX idx_webhooks_name ON webhooks (name);
CREATE INDEX idx_webhooks_status ON webhooks (status);
CREATE TRIGGER prevent_secrets_aad_mutation
BEFORE UPDATE ON secrets
FOR EACH ROW
WHEN OLD.secret_id != NEW.secret_id OR OLD.secret_name != NEW.secret_name
BEGIN
    SELECT RAISE(ABORT, 'secret_id and secret_name are immutable (used as AAD in encryption)');
END;
CREATE INDEX index_model_definitions_provider ON model_definitions (provider);
CREATE INDEX index_model_definitions_secret_id ON model_definitions (secret_id);
CREATE INDEX index_jobs_name_status_creation_time ON jobs (job_name, workspace, status, creation_time);
CREATE INDEX idx_experiments_workspace ON experiments (workspace);
CREATE INDEX idx_registered_models_workspace ON registered_models (workspace);
CREATE INDEX idx_experiments_workspace_creation_time ON experiments (workspace, creation_time);
CREATE INDEX idx_evaluation_datasets_workspace ON evaluation_datasets (workspace);
CREATE INDEX idx_webhooks_workspace ON webhooks (workspace);
CREATE INDEX idx_secrets_workspace ON secrets (workspace);
CREATE INDEX idx_endpoints_workspace ON endpoints (workspace);
CREATE INDEX idx_model_definitions_workspace ON model_definitions (workspace);
CREATE INDEX idx_budget_policies_workspace ON budget_policies (workspace);
CREATE INDEX index_issues_experiment_id ON issues (experiment_id);
CREATE INDEX index_issues_source_run_id ON issues (source_run_id);
CREATE INDEX index_issues_status ON issues (status);
CREATE INDEX index_metrics_run_uuid_key_step ON metrics (run_uuid, "key", step);
CREATE INDEX idx_guardrails_workspace ON guardrails (workspace);
CREATE INDEX idx_guardrails_scorer ON guardrails (scorer_id, scorer_version);
CREATE INDEX idx_guardrail_configs_endpoint_id ON guardrail_configs (endpoint_id);
CREATE INDEX idx_guardrail_configs_guardrail_id ON guardrail_configs (guardrail_id);
CREATE INDEX idx_model_version_tags_workspace_name_version ON model_version_tags (workspace, name, version);
CREATE INDEX idx_registered_model_tags_workspace_name ON registered_model_tags (workspace, name);
CREATE INDEX index_label_schemas_experiment_id ON label_schemas (experiment_id);
CREATE INDEX index_review_queues_experiment_id ON review_queues (experiment_id);
CREATE INDEX index_review_queue_users_user_id ON review_queue_users (user_id);
CREATE INDEX index_review_queue_items_queue_id_status ON review_queue_items (queue_id, status);
CREATE INDEX index_review_queue_items_item_id ON review_queue_items (item_id);
CREATE INDEX index_review_queue_label_schemas_schema_id ON review_queue_label_schemas (schema_id);
CREATE INDEX idx_mcp_server_versions_latest ON mcp_server_versions (workspace, name, status, version_major DESC, version_minor DESC, version_patch DESC);
CREATE INDEX ix_mcp_access_endpoints_server_name ON mcp_access_endpoints (workspace, server_name);
CREATE INDEX ix_mcp_access_endpoints_version ON mcp_access_endpoints (workspace, server_name, server_version);
CREATE INDEX ix_mcp_access_endpoints_alias ON mcp_access_endpoints (workspace, server_name, server_alias);
CREATE INDEX idx_budget_policies_target_value ON budget_policies (target_value);
CREATE INDEX index_trace_info_experiment_id_timestamp_ms ON trace_info (experiment_id, timestamp_ms);
CREATE INDEX index_trace_info_timestamp_ms_request_id ON trace_info (timestamp_ms, request_id);
CREATE INDEX index_assessments_last_updated_timestamp ON assessments (last_updated_timestamp);
CREATE INDEX index_assessments_trace_id_created_timestamp ON assessments (trace_id, created_timestamp);
CREATE INDEX index_assessments_assessment_type ON assessments (assessment_type);
CREATE INDEX index_assessments_run_id_created_timestamp ON assessments (run_id, created_timestamp);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_trace_info_experiment_id_session_id ON trace_info (experiment_id, session_id);
CREATE INDEX idx_trace_rollups_lookup ON sql_trace_metric_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, trace_status);
CREATE INDEX idx_span_cost_rollups_lookup ON sql_span_cost_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, model_name, model_provider);
CREATE INDEX idx_assessment_rollups_lookup ON sql_assessment_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set);
CREATE INDEX idx_spans_cost_trace_time_cover ON spans (trace_id, start_time_unix_nano);
CREATE INDEX idx_spans_cost_exp_time_cover ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX idx_assessments_exp_trace_ts ON assessments (experiment_id, trace_timestamp_ms);
CREATE INDEX idx_assessments_exp_trace_ts_name ON assessments (experiment_id, trace_timestamp_ms, name);
CREATE INDEX idx_assessments_exp_name_valid ON assessments (experiment_id, name, valid);
CREATE INDEX index_job_locks_job_id ON job_locks (job_id);
CREATE INDEX index_jobs_status_lease_expires_at ON jobs (status, lease_expires_at);
CREATE INDEX ix_skill_versions_latest_lookup ON skill_versions (workspace, organization, name, status, version);
CREATE INDEX ix_skill_versions_digest ON skill_versions (workspace, organization, name, digest);
CREATE INDEX index_issues_experiment_last_seen ON issues (experiment_id, last_seen_timestamp);
CREATE INDEX index_issues_experiment_updated ON issues (experiment_id, last_updated_timestamp);
CREATE INDEX index_issue_categories_hash ON issue_categories (category_hash);
COMMIT;
