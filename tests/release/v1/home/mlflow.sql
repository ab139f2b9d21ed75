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
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.scores','{"searchFilter": "tags.kind = ''run''", "orderByKey": "metrics.`balanced_accuracy`", "orderByAsc": false, "selectedColumns": ["metrics.`balanced_accuracy`", "metrics.`balanced_accuracy_low`", "metrics.`balanced_accuracy_high`", "params.`feature`", "params.`model`", "params.`protocol`", "params.`protocol.unit`", "tags.`leaks`"]}',1);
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
INSERT INTO "experiments" VALUES(0,'Default','file:///study/runs/artifacts/0','active',1797707755868,1797707755868,'default');
INSERT INTO "experiments" VALUES(1,'emobench','file:///study/runs/artifacts','active',1797707755968,1797707755968,'default');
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
INSERT INTO "latest_metrics" VALUES('accuracy',0.625,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',6.04166666666666629659e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('f1_macro',0.509942364162313,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('precision_macro',7.6969696969696965727e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('recall_macro',6.04166666666666629659e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('roc_auc',0.978125,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('sensitivity',8.3333333333333337034e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('specificity',0.375,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',0.625,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',0.625,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',5.85714285714285631812e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',0.578125,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',6.11111111111111160454e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',5.85714285714285631812e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',6.71428571428571374646e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',8.2142857142857139685e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.35,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',0.65,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',0.625,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',0.6,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',4.89316239316239298684e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',0.8,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',0.6,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',1.0,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',8.66666666666666696272e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('trial_specificity',3.33333333333333314829e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',6.66666666666666629659e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('accuracy_low',3.79514587792191715465e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('accuracy_high',8.70485412207808284534e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',9.31480307073034863307e-02,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',0.0,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',1.0,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',7.0881735244408372587e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',8.3057658694985558867e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',9.31480307073034863307e-02,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',8.77655765036926549527e-01,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',0.0,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('specificity_low',0.0,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',1.0,1797707758680,0,0,'631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.6875,1797707758792,0,0,'820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.75,1797707758792,0,0,'820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',6.86274509803921572981e-01,1797707758792,0,0,'820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',7.72727272727272707086e-01,1797707758792,0,0,'820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.75,1797707758792,0,0,'820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',1.0,1797707758792,0,0,'820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',0.5,1797707758792,0,0,'820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "latest_metrics" VALUES('fold_specificity',1.0,1797707758792,0,0,'820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.0,1797707758792,0,0,'820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.625,1797707758792,0,0,'820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707758792,0,0,'820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.84615384615384636735e-01,1797707758792,0,0,'820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "latest_metrics" VALUES('search_best',0.9,1797707758792,1,0,'820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',0.85,1797707758842,0,0,'35515394011646c1a3ae1c037e602e80');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',0.9,1797707758911,0,0,'a1596f7f2eb94ac0bacb0171c71a3667');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.5625,1797707758983,0,0,'b8c426b63def45968692624a5f368982');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.5625,1797707758983,0,0,'b8c426b63def45968692624a5f368982');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',4.58937198067632834419e-01,1797707758983,0,0,'b8c426b63def45968692624a5f368982');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',7.66666666666666607454e-01,1797707758983,0,0,'b8c426b63def45968692624a5f368982');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.5625,1797707758983,0,0,'b8c426b63def45968692624a5f368982');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',0.984375,1797707758983,0,0,'b8c426b63def45968692624a5f368982');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',1.0,1797707758983,0,0,'b8c426b63def45968692624a5f368982');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.125,1797707758983,0,0,'b8c426b63def45968692624a5f368982');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.875,1797707758983,0,0,'b8c426b63def45968692624a5f368982');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.5,1797707758983,0,0,'b8c426b63def45968692624a5f368982');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707758983,0,0,'b8c426b63def45968692624a5f368982');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1797707758983,0,0,'b8c426b63def45968692624a5f368982');
INSERT INTO "latest_metrics" VALUES('search_best',5.8333333333333337034e-01,1797707758983,1,0,'b8c426b63def45968692624a5f368982');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',5.8333333333333337034e-01,1797707759039,0,0,'f445675c026042978790b660873a52cc');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',5.8333333333333337034e-01,1797707759096,0,0,'e1355b787a904ea29618d707ae86ad2b');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.625,1797707759160,0,0,'6e64c7261590499290af1a802a94eb2f');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.5,1797707759160,0,0,'6e64c7261590499290af1a802a94eb2f');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',3.84615384615384636735e-01,1797707759160,0,0,'6e64c7261590499290af1a802a94eb2f');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.5,1797707759160,0,0,'6e64c7261590499290af1a802a94eb2f');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',0.95,1797707759160,0,0,'6e64c7261590499290af1a802a94eb2f');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',1.0,1797707759160,0,0,'6e64c7261590499290af1a802a94eb2f');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.0,1797707759160,0,0,'6e64c7261590499290af1a802a94eb2f');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',1.0,1797707759160,0,0,'6e64c7261590499290af1a802a94eb2f');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.625,1797707759160,0,0,'6e64c7261590499290af1a802a94eb2f');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707759160,0,0,'6e64c7261590499290af1a802a94eb2f');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.84615384615384636735e-01,1797707759160,0,0,'6e64c7261590499290af1a802a94eb2f');
INSERT INTO "latest_metrics" VALUES('search_best',0.5,1797707759160,1,0,'6e64c7261590499290af1a802a94eb2f');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',0.5,1797707759216,0,0,'e4b9ef9d5ed54daca7f83a16aea2aacf');
INSERT INTO "latest_metrics" VALUES('inner_balanced_accuracy',0.5,1797707759288,0,0,'bedefe161904488c80a691f5512e6346');
INSERT INTO "latest_metrics" VALUES('accuracy',8.9583333333333337034e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',8.79166666666666762885e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('f1_macro',8.82115270350564473211e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('precision_macro',8.98148148148148250946e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('recall_macro',8.79166666666666762885e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('roc_auc',9.20833333333333392545e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('sensitivity',9.66666666666666674068e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('specificity',7.91666666666666629659e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',2.08333333333333342585e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',8.9583333333333337034e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',8.8214285714285711748e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',8.90059551076500254929e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',9.06072106261859522291e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',8.8214285714285711748e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',9.25892857142857184093e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',9.64285714285714301574e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.8,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',1.99999999999999955591e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',9.5833333333333337034e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',9.66666666666666674068e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',9.57671957671957674307e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',9.5833333333333337034e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',9.66666666666666674068e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',9.66666666666666674068e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',9.33333333333333237114e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('trial_specificity',1.0,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',0.0,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('accuracy_low',3.36040464892405688068e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('accuracy_high',1.0,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',1.98149249691834450359e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',2.23411471009260620412e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',1.0,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',3.33327495242030091837e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',1.0,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',1.98149249691834450359e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',5.39263392619213743905e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',7.18252895491472642675e-01,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('specificity_low',0.0,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',1.0,1797707762073,0,0,'3a221d9fd5764f10872e996336476539');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.875,1797707762176,0,0,'5c94f09a0de94e7b87011e6e0163d450');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.85,1797707762176,0,0,'5c94f09a0de94e7b87011e6e0163d450');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',8.63377609108159305151e-01,1797707762176,0,0,'5c94f09a0de94e7b87011e6e0163d450');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',9.11764705882352921584e-01,1797707762176,0,0,'5c94f09a0de94e7b87011e6e0163d450');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.85,1797707762176,0,0,'5c94f09a0de94e7b87011e6e0163d450');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',0.925,1797707762176,0,0,'5c94f09a0de94e7b87011e6e0163d450');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',1.0,1797707762176,0,0,'5c94f09a0de94e7b87011e6e0163d450');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.7,1797707762176,0,0,'5c94f09a0de94e7b87011e6e0163d450');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',3.00000000000000044408e-01,1797707762176,0,0,'5c94f09a0de94e7b87011e6e0163d450');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707762176,0,0,'5c94f09a0de94e7b87011e6e0163d450');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707762176,0,0,'5c94f09a0de94e7b87011e6e0163d450');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707762176,0,0,'5c94f09a0de94e7b87011e6e0163d450');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',9.16666666666666629659e-01,1797707762248,0,0,'4ea185bbf9fc43fa88b5c13a607edea0');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',9.14285714285714368187e-01,1797707762248,0,0,'4ea185bbf9fc43fa88b5c13a607edea0');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',9.14285714285714368187e-01,1797707762248,0,0,'4ea185bbf9fc43fa88b5c13a607edea0');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',9.14285714285714368187e-01,1797707762248,0,0,'4ea185bbf9fc43fa88b5c13a607edea0');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',9.14285714285714368187e-01,1797707762248,0,0,'4ea185bbf9fc43fa88b5c13a607edea0');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',9.32142857142857161889e-01,1797707762248,0,0,'4ea185bbf9fc43fa88b5c13a607edea0');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1797707762248,0,0,'4ea185bbf9fc43fa88b5c13a607edea0');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.9,1797707762248,0,0,'4ea185bbf9fc43fa88b5c13a607edea0');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',9.99999999999999777955e-02,1797707762248,0,0,'4ea185bbf9fc43fa88b5c13a607edea0');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707762248,0,0,'4ea185bbf9fc43fa88b5c13a607edea0');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707762248,0,0,'4ea185bbf9fc43fa88b5c13a607edea0');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707762248,0,0,'4ea185bbf9fc43fa88b5c13a607edea0');
INSERT INTO "latest_metrics" VALUES('accuracy',9.5833333333333337034e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',0.9625,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('f1_macro',9.57492524675187195448e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('precision_macro',9.57671957671957674307e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('recall_macro',0.9625,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('roc_auc',9.8923611111111109384e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('sensitivity',9.24999999999999933386e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('specificity',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',0.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',9.5833333333333337034e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',9.64285714285714301574e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',9.57671957671957674307e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',9.54545454545454585826e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',9.64285714285714301574e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',9.91071428571428603149e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',9.28571428571428603149e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',0.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('trial_specificity',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',0.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('accuracy_low',8.03074726350450629475e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('accuracy_high',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',8.20203136241444141774e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',7.99040563723955155062e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',7.96294628271438931221e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',8.20203136241444141774e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',9.49065082147833249948e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',6.40406272478585503193e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('specificity_low',8.5752640227741860901e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',1.42473597722581363234e-01,1797707764241,0,0,'680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',1.0,1797707764316,0,0,'67faa988dd68487091c905b627ecc5cf');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',1.0,1797707764316,0,0,'67faa988dd68487091c905b627ecc5cf');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',1.0,1797707764316,0,0,'67faa988dd68487091c905b627ecc5cf');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',1.0,1797707764316,0,0,'67faa988dd68487091c905b627ecc5cf');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',1.0,1797707764316,0,0,'67faa988dd68487091c905b627ecc5cf');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',1.0,1797707764316,0,0,'67faa988dd68487091c905b627ecc5cf');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',1.0,1797707764316,0,0,'67faa988dd68487091c905b627ecc5cf');
INSERT INTO "latest_metrics" VALUES('fold_specificity',1.0,1797707764316,0,0,'67faa988dd68487091c905b627ecc5cf');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.0,1797707764316,0,0,'67faa988dd68487091c905b627ecc5cf');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707764316,0,0,'67faa988dd68487091c905b627ecc5cf');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707764316,0,0,'67faa988dd68487091c905b627ecc5cf');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707764316,0,0,'67faa988dd68487091c905b627ecc5cf');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',9.16666666666666629659e-01,1797707764366,0,0,'cae86f6bc0fc41efa30d9129512566e5');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',9.28571428571428603149e-01,1797707764366,0,0,'cae86f6bc0fc41efa30d9129512566e5');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',0.916083916083916,1797707764366,0,0,'cae86f6bc0fc41efa30d9129512566e5');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',9.16666666666666740681e-01,1797707764366,0,0,'cae86f6bc0fc41efa30d9129512566e5');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',9.28571428571428603149e-01,1797707764366,0,0,'cae86f6bc0fc41efa30d9129512566e5');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',9.78571428571428536535e-01,1797707764366,0,0,'cae86f6bc0fc41efa30d9129512566e5');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',8.57142857142857095276e-01,1797707764366,0,0,'cae86f6bc0fc41efa30d9129512566e5');
INSERT INTO "latest_metrics" VALUES('fold_specificity',1.0,1797707764366,0,0,'cae86f6bc0fc41efa30d9129512566e5');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.0,1797707764366,0,0,'cae86f6bc0fc41efa30d9129512566e5');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707764366,0,0,'cae86f6bc0fc41efa30d9129512566e5');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707764366,0,0,'cae86f6bc0fc41efa30d9129512566e5');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707764366,0,0,'cae86f6bc0fc41efa30d9129512566e5');
INSERT INTO "latest_metrics" VALUES('accuracy',0.9375,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',9.3472222222222223209e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('f1_macro',9.34404501587164149079e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('precision_macro',9.42520442520442536249e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('recall_macro',9.3472222222222223209e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('roc_auc',9.8923611111111109384e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('sensitivity',9.24999999999999933386e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('specificity',9.44444444444444530795e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',5.55555555555555455327e-02,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',0.9375,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',9.3928571428571427937e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',9.3614190687361420462e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',9.33862433862433838349e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',9.3928571428571427937e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',0.975,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',9.28571428571428603149e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.95,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',5.00000000000000444089e-02,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',9.16666666666666629659e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',9.02777777777777679091e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',9.09187109187109210317e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',9.38888888888888772932e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',9.02777777777777679091e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',1.0,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',9.16666666666666629659e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('trial_specificity',8.88888888888888839545e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',1.1111111111111111882e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('accuracy_low',0.80393100213508,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('accuracy_high',9.46404599857661343875e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',8.62268205631070761008e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',1.0,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',9.20052527159362143471e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',9.48756476014966154686e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',8.86183806610272517545e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',9.98857078430612554953e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',8.62268205631070761008e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',1.0,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',9.49065082147833249948e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',6.40406272478585503193e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('specificity_low',5.30421492485787848814e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',4.69578507514212206697e-01,1797707765833,0,0,'b9af639087db420bbcd3537b010fe079');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',9.5833333333333337034e-01,1797707765934,0,0,'a26255c0a1084bb3b0e873c67f1a9005');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',9.64285714285714301574e-01,1797707765934,0,0,'a26255c0a1084bb3b0e873c67f1a9005');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',9.57671957671957674307e-01,1797707765934,0,0,'a26255c0a1084bb3b0e873c67f1a9005');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',9.54545454545454585826e-01,1797707765934,0,0,'a26255c0a1084bb3b0e873c67f1a9005');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',9.64285714285714301574e-01,1797707765934,0,0,'a26255c0a1084bb3b0e873c67f1a9005');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',9.85714285714285765038e-01,1797707765934,0,0,'a26255c0a1084bb3b0e873c67f1a9005');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1797707765934,0,0,'a26255c0a1084bb3b0e873c67f1a9005');
INSERT INTO "latest_metrics" VALUES('fold_specificity',1.0,1797707765934,0,0,'a26255c0a1084bb3b0e873c67f1a9005');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.0,1797707765934,0,0,'a26255c0a1084bb3b0e873c67f1a9005');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707765934,0,0,'a26255c0a1084bb3b0e873c67f1a9005');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707765934,0,0,'a26255c0a1084bb3b0e873c67f1a9005');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707765934,0,0,'a26255c0a1084bb3b0e873c67f1a9005');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',9.16666666666666629659e-01,1797707765993,0,0,'796a776aef4b4efeb18a907b311a0943');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',9.14285714285714368187e-01,1797707765993,0,0,'796a776aef4b4efeb18a907b311a0943');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',9.14285714285714368187e-01,1797707765993,0,0,'796a776aef4b4efeb18a907b311a0943');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',9.14285714285714368187e-01,1797707765993,0,0,'796a776aef4b4efeb18a907b311a0943');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',9.14285714285714368187e-01,1797707765993,0,0,'796a776aef4b4efeb18a907b311a0943');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',9.71428571428571419055e-01,1797707765993,0,0,'796a776aef4b4efeb18a907b311a0943');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1797707765993,0,0,'796a776aef4b4efeb18a907b311a0943');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.9,1797707765993,0,0,'796a776aef4b4efeb18a907b311a0943');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',9.99999999999999777955e-02,1797707765993,0,0,'796a776aef4b4efeb18a907b311a0943');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707765993,0,0,'796a776aef4b4efeb18a907b311a0943');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707765993,0,0,'796a776aef4b4efeb18a907b311a0943');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707765993,0,0,'796a776aef4b4efeb18a907b311a0943');
INSERT INTO "latest_metrics" VALUES('accuracy',5.41666666666666629659e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',5.11111111111111071636e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('f1_macro',0.51010101010101,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('precision_macro',5.16666666666666607454e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('recall_macro',5.11111111111111071636e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('roc_auc',6.06944444444444397568e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('sensitivity',6.33333333333333303727e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('specificity',3.88888888888888839545e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',6.11111111111111160454e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',5.41666666666666629659e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',5.21428571428571463464e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',5.20871143375680523135e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',5.22222222222222143273e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',5.21428571428571463464e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',6.19642857142857161889e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',6.42857142857142904723e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.4,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',0.6,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',5.41666666666666629659e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',4.88888888888888928363e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',4.65656565656565657462e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',4.56349206349206337751e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',4.88888888888888928363e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',6.06944444444444397568e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',7.00000000000000066613e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('trial_specificity',2.77777777777777734602e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',7.22222222222222320908e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('accuracy_low',2.31149452696598423084e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('accuracy_high',8.52183880636734780722e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',2.92030757519008421496e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',7.30191464703213721776e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',2.98119334013529191373e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',7.22082686188490918688e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',2.58109416038405370397e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',7.75223917294927789001e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',2.92030757519008421496e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',7.30191464703213721776e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',0.298330669617763,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',9.15558219271125794946e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',0.0,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('specificity_low',0.0,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('specificity_high',8.02911840847545521526e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',1.97088159152454478473e-01,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',1.0,1797707767461,0,0,'a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.5,1797707767566,0,0,'4141cb3740124400819d507c9643ecce');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',4.85714285714285709527e-01,1797707767566,0,0,'4141cb3740124400819d507c9643ecce');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',4.85714285714285709527e-01,1797707767566,0,0,'4141cb3740124400819d507c9643ecce');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',4.85714285714285709527e-01,1797707767566,0,0,'4141cb3740124400819d507c9643ecce');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',4.85714285714285709527e-01,1797707767566,0,0,'4141cb3740124400819d507c9643ecce');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',5.7142857142857139685e-01,1797707767566,0,0,'4141cb3740124400819d507c9643ecce');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',5.7142857142857139685e-01,1797707767566,0,0,'4141cb3740124400819d507c9643ecce');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.4,1797707767566,0,0,'4141cb3740124400819d507c9643ecce');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.6,1797707767566,0,0,'4141cb3740124400819d507c9643ecce');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707767566,0,0,'4141cb3740124400819d507c9643ecce');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707767566,0,0,'4141cb3740124400819d507c9643ecce');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707767566,0,0,'4141cb3740124400819d507c9643ecce');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',5.8333333333333337034e-01,1797707767635,0,0,'9c633649ee304869b8b5e606e85101b2');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',5.57142857142857161889e-01,1797707767635,0,0,'9c633649ee304869b8b5e606e85101b2');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',5.55555555555555580227e-01,1797707767635,0,0,'9c633649ee304869b8b5e606e85101b2');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',0.5625,1797707767635,0,0,'9c633649ee304869b8b5e606e85101b2');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',5.57142857142857161889e-01,1797707767635,0,0,'9c633649ee304869b8b5e606e85101b2');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',6.64285714285714257165e-01,1797707767635,0,0,'9c633649ee304869b8b5e606e85101b2');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',7.14285714285714301574e-01,1797707767635,0,0,'9c633649ee304869b8b5e606e85101b2');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.4,1797707767635,0,0,'9c633649ee304869b8b5e606e85101b2');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.6,1797707767635,0,0,'9c633649ee304869b8b5e606e85101b2');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707767635,0,0,'9c633649ee304869b8b5e606e85101b2');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707767635,0,0,'9c633649ee304869b8b5e606e85101b2');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707767635,0,0,'9c633649ee304869b8b5e606e85101b2');
INSERT INTO "latest_metrics" VALUES('accuracy',0.4375,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',3.94444444444444430875e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('f1_macro',3.62483130904183548093e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('precision_macro',3.59788359788359768387e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('recall_macro',3.94444444444444430875e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('roc_auc',4.85763888888888828443e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('sensitivity',4.83333333333333392545e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('specificity',3.05555555555555524716e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',6.94444444444444530795e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',0.4375,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',0.425,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',4.25277161862527730562e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('pooled_precision_macro',4.25925925925925930037e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',0.425,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',4.73214285714285698425e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',0.5,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.35,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',0.65,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',4.1666666666666668517e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',0.375,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',3.36026936026936062784e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('trial_precision_macro',3.98809523809523780446e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',0.375,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',3.86111111111111127147e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',4.1666666666666668517e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('trial_specificity',3.33333333333333314829e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',6.66666666666666629659e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('accuracy_low',0.0,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('accuracy_high',9.03275820952950891928e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',0.0,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',8.61024615509623281184e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',0.0,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',7.63045792535999911621e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('precision_macro_low',0.0,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('precision_macro_high',8.82524811161229272293e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',0.0,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',8.61024615509623281184e-01,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',0.0,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',0.0,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('specificity_low',0.0,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.0,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',0.0,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',1.0,1797707769428,0,0,'c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',4.1666666666666668517e-01,1797707769552,0,0,'0c455750c97a4effa976190ef5947f41');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.4,1797707769552,0,0,'0c455750c97a4effa976190ef5947f41');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',0.4,1797707769552,0,0,'0c455750c97a4effa976190ef5947f41');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',0.4,1797707769552,0,0,'0c455750c97a4effa976190ef5947f41');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.4,1797707769552,0,0,'0c455750c97a4effa976190ef5947f41');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',4.57142857142857128582e-01,1797707769552,0,0,'0c455750c97a4effa976190ef5947f41');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',0.5,1797707769552,0,0,'0c455750c97a4effa976190ef5947f41');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.3,1797707769552,0,0,'0c455750c97a4effa976190ef5947f41');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.7,1797707769552,0,0,'0c455750c97a4effa976190ef5947f41');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707769552,0,0,'0c455750c97a4effa976190ef5947f41');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707769552,0,0,'0c455750c97a4effa976190ef5947f41');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707769552,0,0,'0c455750c97a4effa976190ef5947f41');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',4.58333333333333314829e-01,1797707769645,0,0,'da8ecef69dfe4718a5ac5cf0a8771a5b');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.45,1797707769645,0,0,'da8ecef69dfe4718a5ac5cf0a8771a5b');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',4.49735449735449710484e-01,1797707769645,0,0,'da8ecef69dfe4718a5ac5cf0a8771a5b');
INSERT INTO "latest_metrics" VALUES('fold_precision_macro',4.51048951048951041187e-01,1797707769645,0,0,'da8ecef69dfe4718a5ac5cf0a8771a5b');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.45,1797707769645,0,0,'da8ecef69dfe4718a5ac5cf0a8771a5b');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',4.85714285714285709527e-01,1797707769645,0,0,'da8ecef69dfe4718a5ac5cf0a8771a5b');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',0.5,1797707769645,0,0,'da8ecef69dfe4718a5ac5cf0a8771a5b');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.4,1797707769645,0,0,'da8ecef69dfe4718a5ac5cf0a8771a5b');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',0.6,1797707769645,0,0,'da8ecef69dfe4718a5ac5cf0a8771a5b');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707769645,0,0,'da8ecef69dfe4718a5ac5cf0a8771a5b');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707769645,0,0,'da8ecef69dfe4718a5ac5cf0a8771a5b');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707769645,0,0,'da8ecef69dfe4718a5ac5cf0a8771a5b');
INSERT INTO "latest_metrics" VALUES('accuracy',5.8333333333333337034e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy',0.5,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('f1_macro',3.67521367521367547936e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('recall_macro',0.5,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('roc_auc',0.86875,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('sensitivity',1.0,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('specificity',0.0,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('false_positive_rate',1.0,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('majority_balanced_accuracy',0.5,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('pooled_accuracy',5.8333333333333337034e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('pooled_balanced_accuracy',0.5,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('pooled_f1_macro',3.68421052631578926916e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('pooled_recall_macro',0.5,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('pooled_roc_auc',7.98214285714285765038e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('pooled_sensitivity',1.0,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('pooled_specificity',0.0,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('pooled_false_positive_rate',1.0,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('trial_accuracy',5.8333333333333337034e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('trial_balanced_accuracy',0.5,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('trial_f1_macro',3.67521367521367547936e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('trial_recall_macro',0.5,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('trial_roc_auc',0.875,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('trial_sensitivity',1.0,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('trial_specificity',0.0,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('trial_false_positive_rate',1.0,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('trial_majority_balanced_accuracy',0.5,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('accuracy_low',2.99871195691558956042e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('accuracy_high',8.66795470975107784639e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_low',4.28763201138709304505e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('balanced_accuracy_high',5.71236798861290639983e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('f1_macro_low',2.51229208490456101809e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('f1_macro_high',0.483813526552279,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('recall_macro_low',4.28763201138709304505e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('recall_macro_high',5.71236798861290639983e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('roc_auc_low',1.39282342343621690083e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('roc_auc_high',1.0,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('sensitivity_low',8.5752640227741860901e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('sensitivity_high',1.0,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('specificity_low',0.0,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('specificity_high',1.42473597722581363234e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_low',8.5752640227741860901e-01,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('false_positive_rate_high',1.0,1797707772552,0,0,'b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.625,1797707772665,0,0,'3438b8d5a5874a7387ed945e8b334658');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.5,1797707772665,0,0,'3438b8d5a5874a7387ed945e8b334658');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',3.84615384615384636735e-01,1797707772665,0,0,'3438b8d5a5874a7387ed945e8b334658');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.5,1797707772665,0,0,'3438b8d5a5874a7387ed945e8b334658');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',1.0,1797707772665,0,0,'3438b8d5a5874a7387ed945e8b334658');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',1.0,1797707772665,0,0,'3438b8d5a5874a7387ed945e8b334658');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.0,1797707772665,0,0,'3438b8d5a5874a7387ed945e8b334658');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',1.0,1797707772665,0,0,'3438b8d5a5874a7387ed945e8b334658');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.625,1797707772665,0,0,'3438b8d5a5874a7387ed945e8b334658');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707772665,0,0,'3438b8d5a5874a7387ed945e8b334658');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.84615384615384636735e-01,1797707772665,0,0,'3438b8d5a5874a7387ed945e8b334658');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.5,1797707772729,0,0,'6211756391a143ef82db58b40190ead0');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.5,1797707772729,0,0,'6211756391a143ef82db58b40190ead0');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',3.33333333333333314829e-01,1797707772729,0,0,'6211756391a143ef82db58b40190ead0');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.5,1797707772729,0,0,'6211756391a143ef82db58b40190ead0');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',0.65625,1797707772729,0,0,'6211756391a143ef82db58b40190ead0');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',1.0,1797707772729,0,0,'6211756391a143ef82db58b40190ead0');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.0,1797707772729,0,0,'6211756391a143ef82db58b40190ead0');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',1.0,1797707772729,0,0,'6211756391a143ef82db58b40190ead0');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.5,1797707772729,0,0,'6211756391a143ef82db58b40190ead0');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707772729,0,0,'6211756391a143ef82db58b40190ead0');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1797707772729,0,0,'6211756391a143ef82db58b40190ead0');
INSERT INTO "latest_metrics" VALUES('fold_accuracy',0.625,1797707772791,0,0,'0d0e1cc923ca4815a73c62aa382f809f');
INSERT INTO "latest_metrics" VALUES('fold_balanced_accuracy',0.5,1797707772791,0,0,'0d0e1cc923ca4815a73c62aa382f809f');
INSERT INTO "latest_metrics" VALUES('fold_f1_macro',3.84615384615384636735e-01,1797707772791,0,0,'0d0e1cc923ca4815a73c62aa382f809f');
INSERT INTO "latest_metrics" VALUES('fold_recall_macro',0.5,1797707772791,0,0,'0d0e1cc923ca4815a73c62aa382f809f');
INSERT INTO "latest_metrics" VALUES('fold_roc_auc',0.95,1797707772791,0,0,'0d0e1cc923ca4815a73c62aa382f809f');
INSERT INTO "latest_metrics" VALUES('fold_sensitivity',1.0,1797707772791,0,0,'0d0e1cc923ca4815a73c62aa382f809f');
INSERT INTO "latest_metrics" VALUES('fold_specificity',0.0,1797707772791,0,0,'0d0e1cc923ca4815a73c62aa382f809f');
INSERT INTO "latest_metrics" VALUES('fold_false_positive_rate',1.0,1797707772791,0,0,'0d0e1cc923ca4815a73c62aa382f809f');
INSERT INTO "latest_metrics" VALUES('fold_majority_accuracy',0.625,1797707772791,0,0,'0d0e1cc923ca4815a73c62aa382f809f');
INSERT INTO "latest_metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707772791,0,0,'0d0e1cc923ca4815a73c62aa382f809f');
INSERT INTO "latest_metrics" VALUES('fold_majority_f1_macro',3.84615384615384636735e-01,1797707772791,0,0,'0d0e1cc923ca4815a73c62aa382f809f');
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
INSERT INTO "metrics" VALUES('accuracy',0.625,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',6.04166666666666629659e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('f1_macro',0.509942364162313,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('precision_macro',7.6969696969696965727e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('recall_macro',6.04166666666666629659e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('roc_auc',0.978125,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('sensitivity',8.3333333333333337034e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('specificity',0.375,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',0.625,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',0.625,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',5.85714285714285631812e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',0.578125,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',6.11111111111111160454e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',5.85714285714285631812e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',6.71428571428571374646e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',8.2142857142857139685e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.35,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',0.65,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',0.625,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',0.6,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',4.89316239316239298684e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',0.8,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',0.6,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',1.0,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',8.66666666666666696272e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',3.33333333333333314829e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',6.66666666666666629659e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',3.79514587792191715465e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',8.70485412207808284534e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',9.31480307073034863307e-02,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',0.0,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',1.0,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',7.0881735244408372587e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',8.3057658694985558867e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',9.31480307073034863307e-02,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',8.77655765036926549527e-01,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',0.0,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('specificity_low',0.0,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',1.0,1797707758680,'631368e7864d48d49eeef5af6d26e02f',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.6875,1797707758792,'820ccaf20dc949c3a315012fe24efeda',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.75,1797707758792,'820ccaf20dc949c3a315012fe24efeda',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',6.86274509803921572981e-01,1797707758792,'820ccaf20dc949c3a315012fe24efeda',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',7.72727272727272707086e-01,1797707758792,'820ccaf20dc949c3a315012fe24efeda',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.75,1797707758792,'820ccaf20dc949c3a315012fe24efeda',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',1.0,1797707758792,'820ccaf20dc949c3a315012fe24efeda',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',0.5,1797707758792,'820ccaf20dc949c3a315012fe24efeda',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',1.0,1797707758792,'820ccaf20dc949c3a315012fe24efeda',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.0,1797707758792,'820ccaf20dc949c3a315012fe24efeda',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.625,1797707758792,'820ccaf20dc949c3a315012fe24efeda',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707758792,'820ccaf20dc949c3a315012fe24efeda',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.84615384615384636735e-01,1797707758792,'820ccaf20dc949c3a315012fe24efeda',0,0);
INSERT INTO "metrics" VALUES('search_best',0.85,1797707758792,'820ccaf20dc949c3a315012fe24efeda',0,0);
INSERT INTO "metrics" VALUES('search_best',0.9,1797707758792,'820ccaf20dc949c3a315012fe24efeda',1,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',0.85,1797707758842,'35515394011646c1a3ae1c037e602e80',0,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',0.9,1797707758911,'a1596f7f2eb94ac0bacb0171c71a3667',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.5625,1797707758983,'b8c426b63def45968692624a5f368982',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.5625,1797707758983,'b8c426b63def45968692624a5f368982',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',4.58937198067632834419e-01,1797707758983,'b8c426b63def45968692624a5f368982',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',7.66666666666666607454e-01,1797707758983,'b8c426b63def45968692624a5f368982',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.5625,1797707758983,'b8c426b63def45968692624a5f368982',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',0.984375,1797707758983,'b8c426b63def45968692624a5f368982',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',1.0,1797707758983,'b8c426b63def45968692624a5f368982',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.125,1797707758983,'b8c426b63def45968692624a5f368982',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.875,1797707758983,'b8c426b63def45968692624a5f368982',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.5,1797707758983,'b8c426b63def45968692624a5f368982',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707758983,'b8c426b63def45968692624a5f368982',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1797707758983,'b8c426b63def45968692624a5f368982',0,0);
INSERT INTO "metrics" VALUES('search_best',5.8333333333333337034e-01,1797707758983,'b8c426b63def45968692624a5f368982',0,0);
INSERT INTO "metrics" VALUES('search_best',5.8333333333333337034e-01,1797707758983,'b8c426b63def45968692624a5f368982',1,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',5.8333333333333337034e-01,1797707759039,'f445675c026042978790b660873a52cc',0,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',5.8333333333333337034e-01,1797707759096,'e1355b787a904ea29618d707ae86ad2b',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.625,1797707759160,'6e64c7261590499290af1a802a94eb2f',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.5,1797707759160,'6e64c7261590499290af1a802a94eb2f',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',3.84615384615384636735e-01,1797707759160,'6e64c7261590499290af1a802a94eb2f',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.5,1797707759160,'6e64c7261590499290af1a802a94eb2f',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',0.95,1797707759160,'6e64c7261590499290af1a802a94eb2f',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',1.0,1797707759160,'6e64c7261590499290af1a802a94eb2f',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.0,1797707759160,'6e64c7261590499290af1a802a94eb2f',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',1.0,1797707759160,'6e64c7261590499290af1a802a94eb2f',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.625,1797707759160,'6e64c7261590499290af1a802a94eb2f',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707759160,'6e64c7261590499290af1a802a94eb2f',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.84615384615384636735e-01,1797707759160,'6e64c7261590499290af1a802a94eb2f',0,0);
INSERT INTO "metrics" VALUES('search_best',0.5,1797707759160,'6e64c7261590499290af1a802a94eb2f',0,0);
INSERT INTO "metrics" VALUES('search_best',0.5,1797707759160,'6e64c7261590499290af1a802a94eb2f',1,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',0.5,1797707759216,'e4b9ef9d5ed54daca7f83a16aea2aacf',0,0);
INSERT INTO "metrics" VALUES('inner_balanced_accuracy',0.5,1797707759288,'bedefe161904488c80a691f5512e6346',0,0);
INSERT INTO "metrics" VALUES('accuracy',8.9583333333333337034e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',8.79166666666666762885e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('f1_macro',8.82115270350564473211e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('precision_macro',8.98148148148148250946e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('recall_macro',8.79166666666666762885e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('roc_auc',9.20833333333333392545e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('sensitivity',9.66666666666666674068e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('specificity',7.91666666666666629659e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',2.08333333333333342585e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',8.9583333333333337034e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',8.8214285714285711748e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',8.90059551076500254929e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',9.06072106261859522291e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',8.8214285714285711748e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',9.25892857142857184093e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',9.64285714285714301574e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.8,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',1.99999999999999955591e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',9.5833333333333337034e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',9.66666666666666674068e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',9.57671957671957674307e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',9.5833333333333337034e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',9.66666666666666674068e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',9.66666666666666674068e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',9.33333333333333237114e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',1.0,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',0.0,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',3.36040464892405688068e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',1.0,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',1.98149249691834450359e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',2.23411471009260620412e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',1.0,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',3.33327495242030091837e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',1.0,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',1.98149249691834450359e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',5.39263392619213743905e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',7.18252895491472642675e-01,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('specificity_low',0.0,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',1.0,1797707762073,'3a221d9fd5764f10872e996336476539',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.875,1797707762176,'5c94f09a0de94e7b87011e6e0163d450',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.85,1797707762176,'5c94f09a0de94e7b87011e6e0163d450',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',8.63377609108159305151e-01,1797707762176,'5c94f09a0de94e7b87011e6e0163d450',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',9.11764705882352921584e-01,1797707762176,'5c94f09a0de94e7b87011e6e0163d450',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.85,1797707762176,'5c94f09a0de94e7b87011e6e0163d450',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',0.925,1797707762176,'5c94f09a0de94e7b87011e6e0163d450',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',1.0,1797707762176,'5c94f09a0de94e7b87011e6e0163d450',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.7,1797707762176,'5c94f09a0de94e7b87011e6e0163d450',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',3.00000000000000044408e-01,1797707762176,'5c94f09a0de94e7b87011e6e0163d450',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707762176,'5c94f09a0de94e7b87011e6e0163d450',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707762176,'5c94f09a0de94e7b87011e6e0163d450',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707762176,'5c94f09a0de94e7b87011e6e0163d450',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',9.16666666666666629659e-01,1797707762248,'4ea185bbf9fc43fa88b5c13a607edea0',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',9.14285714285714368187e-01,1797707762248,'4ea185bbf9fc43fa88b5c13a607edea0',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',9.14285714285714368187e-01,1797707762248,'4ea185bbf9fc43fa88b5c13a607edea0',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',9.14285714285714368187e-01,1797707762248,'4ea185bbf9fc43fa88b5c13a607edea0',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',9.14285714285714368187e-01,1797707762248,'4ea185bbf9fc43fa88b5c13a607edea0',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',9.32142857142857161889e-01,1797707762248,'4ea185bbf9fc43fa88b5c13a607edea0',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1797707762248,'4ea185bbf9fc43fa88b5c13a607edea0',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.9,1797707762248,'4ea185bbf9fc43fa88b5c13a607edea0',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',9.99999999999999777955e-02,1797707762248,'4ea185bbf9fc43fa88b5c13a607edea0',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707762248,'4ea185bbf9fc43fa88b5c13a607edea0',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707762248,'4ea185bbf9fc43fa88b5c13a607edea0',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707762248,'4ea185bbf9fc43fa88b5c13a607edea0',0,0);
INSERT INTO "metrics" VALUES('accuracy',9.5833333333333337034e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',0.9625,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('f1_macro',9.57492524675187195448e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('precision_macro',9.57671957671957674307e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('recall_macro',0.9625,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('roc_auc',9.8923611111111109384e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('sensitivity',9.24999999999999933386e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('specificity',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',0.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',9.5833333333333337034e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',9.64285714285714301574e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',9.57671957671957674307e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',9.54545454545454585826e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',9.64285714285714301574e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',9.91071428571428603149e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',9.28571428571428603149e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',0.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',0.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',8.03074726350450629475e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',8.20203136241444141774e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',7.99040563723955155062e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',7.96294628271438931221e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',8.20203136241444141774e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',9.49065082147833249948e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',6.40406272478585503193e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('specificity_low',8.5752640227741860901e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',1.42473597722581363234e-01,1797707764241,'680e11fad9384752809ea3f3f82a7c11',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',1.0,1797707764316,'67faa988dd68487091c905b627ecc5cf',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',1.0,1797707764316,'67faa988dd68487091c905b627ecc5cf',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',1.0,1797707764316,'67faa988dd68487091c905b627ecc5cf',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',1.0,1797707764316,'67faa988dd68487091c905b627ecc5cf',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',1.0,1797707764316,'67faa988dd68487091c905b627ecc5cf',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',1.0,1797707764316,'67faa988dd68487091c905b627ecc5cf',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',1.0,1797707764316,'67faa988dd68487091c905b627ecc5cf',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',1.0,1797707764316,'67faa988dd68487091c905b627ecc5cf',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.0,1797707764316,'67faa988dd68487091c905b627ecc5cf',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707764316,'67faa988dd68487091c905b627ecc5cf',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707764316,'67faa988dd68487091c905b627ecc5cf',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707764316,'67faa988dd68487091c905b627ecc5cf',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',9.16666666666666629659e-01,1797707764366,'cae86f6bc0fc41efa30d9129512566e5',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',9.28571428571428603149e-01,1797707764366,'cae86f6bc0fc41efa30d9129512566e5',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',0.916083916083916,1797707764366,'cae86f6bc0fc41efa30d9129512566e5',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',9.16666666666666740681e-01,1797707764366,'cae86f6bc0fc41efa30d9129512566e5',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',9.28571428571428603149e-01,1797707764366,'cae86f6bc0fc41efa30d9129512566e5',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',9.78571428571428536535e-01,1797707764366,'cae86f6bc0fc41efa30d9129512566e5',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',8.57142857142857095276e-01,1797707764366,'cae86f6bc0fc41efa30d9129512566e5',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',1.0,1797707764366,'cae86f6bc0fc41efa30d9129512566e5',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.0,1797707764366,'cae86f6bc0fc41efa30d9129512566e5',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707764366,'cae86f6bc0fc41efa30d9129512566e5',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707764366,'cae86f6bc0fc41efa30d9129512566e5',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707764366,'cae86f6bc0fc41efa30d9129512566e5',0,0);
INSERT INTO "metrics" VALUES('accuracy',0.9375,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',9.3472222222222223209e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('f1_macro',9.34404501587164149079e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('precision_macro',9.42520442520442536249e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('recall_macro',9.3472222222222223209e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('roc_auc',9.8923611111111109384e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('sensitivity',9.24999999999999933386e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('specificity',9.44444444444444530795e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',5.55555555555555455327e-02,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',0.9375,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',9.3928571428571427937e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',9.3614190687361420462e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',9.33862433862433838349e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',9.3928571428571427937e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',0.975,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',9.28571428571428603149e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.95,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',5.00000000000000444089e-02,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',9.16666666666666629659e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',9.02777777777777679091e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',9.09187109187109210317e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',9.38888888888888772932e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',9.02777777777777679091e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',1.0,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',9.16666666666666629659e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',8.88888888888888839545e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',1.1111111111111111882e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',0.80393100213508,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',9.46404599857661343875e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',8.62268205631070761008e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',1.0,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',9.20052527159362143471e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',9.48756476014966154686e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',8.86183806610272517545e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',9.98857078430612554953e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',8.62268205631070761008e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',1.0,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',9.49065082147833249948e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',6.40406272478585503193e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('specificity_low',5.30421492485787848814e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',4.69578507514212206697e-01,1797707765833,'b9af639087db420bbcd3537b010fe079',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',9.5833333333333337034e-01,1797707765934,'a26255c0a1084bb3b0e873c67f1a9005',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',9.64285714285714301574e-01,1797707765934,'a26255c0a1084bb3b0e873c67f1a9005',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',9.57671957671957674307e-01,1797707765934,'a26255c0a1084bb3b0e873c67f1a9005',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',9.54545454545454585826e-01,1797707765934,'a26255c0a1084bb3b0e873c67f1a9005',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',9.64285714285714301574e-01,1797707765934,'a26255c0a1084bb3b0e873c67f1a9005',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',9.85714285714285765038e-01,1797707765934,'a26255c0a1084bb3b0e873c67f1a9005',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1797707765934,'a26255c0a1084bb3b0e873c67f1a9005',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',1.0,1797707765934,'a26255c0a1084bb3b0e873c67f1a9005',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.0,1797707765934,'a26255c0a1084bb3b0e873c67f1a9005',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707765934,'a26255c0a1084bb3b0e873c67f1a9005',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707765934,'a26255c0a1084bb3b0e873c67f1a9005',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707765934,'a26255c0a1084bb3b0e873c67f1a9005',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',9.16666666666666629659e-01,1797707765993,'796a776aef4b4efeb18a907b311a0943',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',9.14285714285714368187e-01,1797707765993,'796a776aef4b4efeb18a907b311a0943',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',9.14285714285714368187e-01,1797707765993,'796a776aef4b4efeb18a907b311a0943',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',9.14285714285714368187e-01,1797707765993,'796a776aef4b4efeb18a907b311a0943',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',9.14285714285714368187e-01,1797707765993,'796a776aef4b4efeb18a907b311a0943',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',9.71428571428571419055e-01,1797707765993,'796a776aef4b4efeb18a907b311a0943',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',9.28571428571428603149e-01,1797707765993,'796a776aef4b4efeb18a907b311a0943',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.9,1797707765993,'796a776aef4b4efeb18a907b311a0943',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',9.99999999999999777955e-02,1797707765993,'796a776aef4b4efeb18a907b311a0943',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707765993,'796a776aef4b4efeb18a907b311a0943',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707765993,'796a776aef4b4efeb18a907b311a0943',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707765993,'796a776aef4b4efeb18a907b311a0943',0,0);
INSERT INTO "metrics" VALUES('accuracy',5.41666666666666629659e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',5.11111111111111071636e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('f1_macro',0.51010101010101,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('precision_macro',5.16666666666666607454e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('recall_macro',5.11111111111111071636e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('roc_auc',6.06944444444444397568e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('sensitivity',6.33333333333333303727e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('specificity',3.88888888888888839545e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',6.11111111111111160454e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',5.41666666666666629659e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',5.21428571428571463464e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',5.20871143375680523135e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',5.22222222222222143273e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',5.21428571428571463464e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',6.19642857142857161889e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',6.42857142857142904723e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.4,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',0.6,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',5.41666666666666629659e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',4.88888888888888928363e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',4.65656565656565657462e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',4.56349206349206337751e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',4.88888888888888928363e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',6.06944444444444397568e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',7.00000000000000066613e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',2.77777777777777734602e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',7.22222222222222320908e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',2.31149452696598423084e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',8.52183880636734780722e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',2.92030757519008421496e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',7.30191464703213721776e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',2.98119334013529191373e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',7.22082686188490918688e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',2.58109416038405370397e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',7.75223917294927789001e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',2.92030757519008421496e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',7.30191464703213721776e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',0.298330669617763,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',9.15558219271125794946e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',0.0,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('specificity_low',0.0,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('specificity_high',8.02911840847545521526e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',1.97088159152454478473e-01,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',1.0,1797707767461,'a843bed8c3fb49d79ca781b09f4c12f8',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.5,1797707767566,'4141cb3740124400819d507c9643ecce',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',4.85714285714285709527e-01,1797707767566,'4141cb3740124400819d507c9643ecce',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',4.85714285714285709527e-01,1797707767566,'4141cb3740124400819d507c9643ecce',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',4.85714285714285709527e-01,1797707767566,'4141cb3740124400819d507c9643ecce',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',4.85714285714285709527e-01,1797707767566,'4141cb3740124400819d507c9643ecce',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',5.7142857142857139685e-01,1797707767566,'4141cb3740124400819d507c9643ecce',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',5.7142857142857139685e-01,1797707767566,'4141cb3740124400819d507c9643ecce',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.4,1797707767566,'4141cb3740124400819d507c9643ecce',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.6,1797707767566,'4141cb3740124400819d507c9643ecce',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707767566,'4141cb3740124400819d507c9643ecce',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707767566,'4141cb3740124400819d507c9643ecce',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707767566,'4141cb3740124400819d507c9643ecce',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',5.8333333333333337034e-01,1797707767635,'9c633649ee304869b8b5e606e85101b2',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',5.57142857142857161889e-01,1797707767635,'9c633649ee304869b8b5e606e85101b2',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',5.55555555555555580227e-01,1797707767635,'9c633649ee304869b8b5e606e85101b2',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',0.5625,1797707767635,'9c633649ee304869b8b5e606e85101b2',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',5.57142857142857161889e-01,1797707767635,'9c633649ee304869b8b5e606e85101b2',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',6.64285714285714257165e-01,1797707767635,'9c633649ee304869b8b5e606e85101b2',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',7.14285714285714301574e-01,1797707767635,'9c633649ee304869b8b5e606e85101b2',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.4,1797707767635,'9c633649ee304869b8b5e606e85101b2',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.6,1797707767635,'9c633649ee304869b8b5e606e85101b2',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707767635,'9c633649ee304869b8b5e606e85101b2',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707767635,'9c633649ee304869b8b5e606e85101b2',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707767635,'9c633649ee304869b8b5e606e85101b2',0,0);
INSERT INTO "metrics" VALUES('accuracy',0.4375,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',3.94444444444444430875e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('f1_macro',3.62483130904183548093e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('precision_macro',3.59788359788359768387e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('recall_macro',3.94444444444444430875e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('roc_auc',4.85763888888888828443e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('sensitivity',4.83333333333333392545e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('specificity',3.05555555555555524716e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',6.94444444444444530795e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',0.4375,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',0.425,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',4.25277161862527730562e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('pooled_precision_macro',4.25925925925925930037e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',0.425,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',4.73214285714285698425e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',0.5,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.35,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',0.65,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',4.1666666666666668517e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',0.375,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',3.36026936026936062784e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('trial_precision_macro',3.98809523809523780446e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',0.375,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',3.86111111111111127147e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',4.1666666666666668517e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',3.33333333333333314829e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',6.66666666666666629659e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',0.0,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',9.03275820952950891928e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',0.0,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',8.61024615509623281184e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',0.0,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',7.63045792535999911621e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('precision_macro_low',0.0,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('precision_macro_high',8.82524811161229272293e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',0.0,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',8.61024615509623281184e-01,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',0.0,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',0.0,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('specificity_low',0.0,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.0,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',0.0,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',1.0,1797707769428,'c8e811ff85204a54b1d0e0b0bf30dd5d',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',4.1666666666666668517e-01,1797707769552,'0c455750c97a4effa976190ef5947f41',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.4,1797707769552,'0c455750c97a4effa976190ef5947f41',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',0.4,1797707769552,'0c455750c97a4effa976190ef5947f41',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',0.4,1797707769552,'0c455750c97a4effa976190ef5947f41',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.4,1797707769552,'0c455750c97a4effa976190ef5947f41',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',4.57142857142857128582e-01,1797707769552,'0c455750c97a4effa976190ef5947f41',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',0.5,1797707769552,'0c455750c97a4effa976190ef5947f41',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.3,1797707769552,'0c455750c97a4effa976190ef5947f41',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.7,1797707769552,'0c455750c97a4effa976190ef5947f41',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707769552,'0c455750c97a4effa976190ef5947f41',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707769552,'0c455750c97a4effa976190ef5947f41',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707769552,'0c455750c97a4effa976190ef5947f41',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',4.58333333333333314829e-01,1797707769645,'da8ecef69dfe4718a5ac5cf0a8771a5b',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.45,1797707769645,'da8ecef69dfe4718a5ac5cf0a8771a5b',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',4.49735449735449710484e-01,1797707769645,'da8ecef69dfe4718a5ac5cf0a8771a5b',0,0);
INSERT INTO "metrics" VALUES('fold_precision_macro',4.51048951048951041187e-01,1797707769645,'da8ecef69dfe4718a5ac5cf0a8771a5b',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.45,1797707769645,'da8ecef69dfe4718a5ac5cf0a8771a5b',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',4.85714285714285709527e-01,1797707769645,'da8ecef69dfe4718a5ac5cf0a8771a5b',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',0.5,1797707769645,'da8ecef69dfe4718a5ac5cf0a8771a5b',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.4,1797707769645,'da8ecef69dfe4718a5ac5cf0a8771a5b',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',0.6,1797707769645,'da8ecef69dfe4718a5ac5cf0a8771a5b',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',5.8333333333333337034e-01,1797707769645,'da8ecef69dfe4718a5ac5cf0a8771a5b',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707769645,'da8ecef69dfe4718a5ac5cf0a8771a5b',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.68421052631578926916e-01,1797707769645,'da8ecef69dfe4718a5ac5cf0a8771a5b',0,0);
INSERT INTO "metrics" VALUES('accuracy',5.8333333333333337034e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy',0.5,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('f1_macro',3.67521367521367547936e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('recall_macro',0.5,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('roc_auc',0.86875,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('sensitivity',1.0,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('specificity',0.0,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate',1.0,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('majority_accuracy',5.8333333333333337034e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('majority_balanced_accuracy',0.5,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('majority_f1_macro',3.67521367521367547936e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('pooled_accuracy',5.8333333333333337034e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('pooled_balanced_accuracy',0.5,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('pooled_f1_macro',3.68421052631578926916e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('pooled_recall_macro',0.5,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('pooled_roc_auc',7.98214285714285765038e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('pooled_sensitivity',1.0,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('pooled_specificity',0.0,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('pooled_false_positive_rate',1.0,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_accuracy',5.8333333333333337034e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_balanced_accuracy',0.5,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('pooled_majority_f1_macro',3.68421052631578926916e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('trial_accuracy',5.8333333333333337034e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('trial_balanced_accuracy',0.5,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('trial_f1_macro',3.67521367521367547936e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('trial_recall_macro',0.5,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('trial_roc_auc',0.875,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('trial_sensitivity',1.0,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('trial_specificity',0.0,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('trial_false_positive_rate',1.0,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('trial_majority_accuracy',5.8333333333333337034e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('trial_majority_balanced_accuracy',0.5,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('trial_majority_f1_macro',3.67521367521367547936e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('accuracy_low',2.99871195691558956042e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('accuracy_high',8.66795470975107784639e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_low',4.28763201138709304505e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('balanced_accuracy_high',5.71236798861290639983e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('f1_macro_low',2.51229208490456101809e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('f1_macro_high',0.483813526552279,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('recall_macro_low',4.28763201138709304505e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('recall_macro_high',5.71236798861290639983e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('roc_auc_low',1.39282342343621690083e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('roc_auc_high',1.0,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('sensitivity_low',8.5752640227741860901e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('sensitivity_high',1.0,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('specificity_low',0.0,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('specificity_high',1.42473597722581363234e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_low',8.5752640227741860901e-01,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('false_positive_rate_high',1.0,1797707772552,'b3d1adcb26894ffbbca2626145ce2a93',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.625,1797707772665,'3438b8d5a5874a7387ed945e8b334658',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.5,1797707772665,'3438b8d5a5874a7387ed945e8b334658',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',3.84615384615384636735e-01,1797707772665,'3438b8d5a5874a7387ed945e8b334658',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.5,1797707772665,'3438b8d5a5874a7387ed945e8b334658',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',1.0,1797707772665,'3438b8d5a5874a7387ed945e8b334658',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',1.0,1797707772665,'3438b8d5a5874a7387ed945e8b334658',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.0,1797707772665,'3438b8d5a5874a7387ed945e8b334658',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',1.0,1797707772665,'3438b8d5a5874a7387ed945e8b334658',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.625,1797707772665,'3438b8d5a5874a7387ed945e8b334658',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707772665,'3438b8d5a5874a7387ed945e8b334658',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.84615384615384636735e-01,1797707772665,'3438b8d5a5874a7387ed945e8b334658',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.5,1797707772729,'6211756391a143ef82db58b40190ead0',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.5,1797707772729,'6211756391a143ef82db58b40190ead0',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',3.33333333333333314829e-01,1797707772729,'6211756391a143ef82db58b40190ead0',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.5,1797707772729,'6211756391a143ef82db58b40190ead0',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',0.65625,1797707772729,'6211756391a143ef82db58b40190ead0',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',1.0,1797707772729,'6211756391a143ef82db58b40190ead0',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.0,1797707772729,'6211756391a143ef82db58b40190ead0',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',1.0,1797707772729,'6211756391a143ef82db58b40190ead0',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.5,1797707772729,'6211756391a143ef82db58b40190ead0',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707772729,'6211756391a143ef82db58b40190ead0',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.33333333333333314829e-01,1797707772729,'6211756391a143ef82db58b40190ead0',0,0);
INSERT INTO "metrics" VALUES('fold_accuracy',0.625,1797707772791,'0d0e1cc923ca4815a73c62aa382f809f',0,0);
INSERT INTO "metrics" VALUES('fold_balanced_accuracy',0.5,1797707772791,'0d0e1cc923ca4815a73c62aa382f809f',0,0);
INSERT INTO "metrics" VALUES('fold_f1_macro',3.84615384615384636735e-01,1797707772791,'0d0e1cc923ca4815a73c62aa382f809f',0,0);
INSERT INTO "metrics" VALUES('fold_recall_macro',0.5,1797707772791,'0d0e1cc923ca4815a73c62aa382f809f',0,0);
INSERT INTO "metrics" VALUES('fold_roc_auc',0.95,1797707772791,'0d0e1cc923ca4815a73c62aa382f809f',0,0);
INSERT INTO "metrics" VALUES('fold_sensitivity',1.0,1797707772791,'0d0e1cc923ca4815a73c62aa382f809f',0,0);
INSERT INTO "metrics" VALUES('fold_specificity',0.0,1797707772791,'0d0e1cc923ca4815a73c62aa382f809f',0,0);
INSERT INTO "metrics" VALUES('fold_false_positive_rate',1.0,1797707772791,'0d0e1cc923ca4815a73c62aa382f809f',0,0);
INSERT INTO "metrics" VALUES('fold_majority_accuracy',0.625,1797707772791,'0d0e1cc923ca4815a73c62aa382f809f',0,0);
INSERT INTO "metrics" VALUES('fold_majority_balanced_accuracy',0.5,1797707772791,'0d0e1cc923ca4815a73c62aa382f809f',0,0);
INSERT INTO "metrics" VALUES('fold_majority_f1_macro',3.84615384615384636735e-01,1797707772791,'0d0e1cc923ca4815a73c62aa382f809f',0,0);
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
INSERT INTO "params" VALUES('dataset','synthetic','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('target','usual','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('feature','band_power','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('scaler','standard','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('selector','none','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('encoder','none','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('model','logreg','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('protocol','loso','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('search','optuna','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('budget','quick','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('paper','none','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('experiment','none','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('dataset.subjects','3','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('dataset.n_trials','8','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('dataset.n_sessions','1','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('dataset.seconds','4','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('dataset.effect','1.0','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('dataset.seed','0','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('target.name','null','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('target.threshold','null','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('target.ties','low','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('target.classes','null','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('scaler.kind','standard','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('scaler.fit_on','train','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('model.C','1.0','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('model.class_weight','null','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('model.max_iter','1000','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('model.space.C','[0.001, 0.01, 0.1, 1, 10]','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('protocol.unit','subject','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('protocol.scope','pooled','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('protocol.validate_on','train','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('protocol.inner_unit','null','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('search.n_trials','2','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('search.prune','true','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('search.n_folds','1','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('search.metric','balanced_accuracy','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('search.fit_on','train','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('preprocess.channels','null','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('preprocess.crop','null','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('preprocess.middle','null','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('preprocess.band','null','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('preprocess.resample','null','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('preprocess.reference','null','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('preprocess.ica','false','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('preprocess.baseline','none','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('window.seconds','2','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('window.overlap','0','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('seed','0','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('control','none','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "params" VALUES('chosen.model.C','0.1','820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "params" VALUES('model.C','10','35515394011646c1a3ae1c037e602e80');
INSERT INTO "params" VALUES('model.C','0.1','a1596f7f2eb94ac0bacb0171c71a3667');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','b8c426b63def45968692624a5f368982');
INSERT INTO "params" VALUES('chosen.model.C','10','b8c426b63def45968692624a5f368982');
INSERT INTO "params" VALUES('model.C','10','f445675c026042978790b660873a52cc');
INSERT INTO "params" VALUES('model.C','10','e1355b787a904ea29618d707ae86ad2b');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','6e64c7261590499290af1a802a94eb2f');
INSERT INTO "params" VALUES('chosen.model.C','0.01','6e64c7261590499290af1a802a94eb2f');
INSERT INTO "params" VALUES('model.C','0.01','e4b9ef9d5ed54daca7f83a16aea2aacf');
INSERT INTO "params" VALUES('model.C','10','bedefe161904488c80a691f5512e6346');
INSERT INTO "params" VALUES('dataset','synthetic','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('target','usual','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('feature','band_power','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('scaler','standard','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('selector','none','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('encoder','none','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('model','knn','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('protocol','kfold','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('search','none','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('budget','quick','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('paper','none','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('experiment','none','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('dataset.subjects','3','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('dataset.n_trials','8','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('dataset.n_sessions','1','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('dataset.seconds','4','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('dataset.effect','1.0','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('dataset.seed','0','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('target.name','null','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('target.threshold','null','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('target.ties','low','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('target.classes','null','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('scaler.kind','standard','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('scaler.fit_on','train','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('model.n_neighbors','5','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('model.weights','uniform','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('protocol.n_splits','2','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('protocol.unit','window','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('protocol.scope','pooled','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('protocol.validate_on','train','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('protocol.inner_unit','null','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('preprocess.channels','null','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('preprocess.crop','null','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('preprocess.middle','null','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('preprocess.band','null','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('preprocess.resample','null','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('preprocess.reference','null','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('preprocess.ica','false','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('preprocess.baseline','none','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('window.seconds','2','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('window.overlap','0','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('seed','0','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('control','none','3a221d9fd5764f10872e996336476539');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','5c94f09a0de94e7b87011e6e0163d450');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','4ea185bbf9fc43fa88b5c13a607edea0');
INSERT INTO "params" VALUES('dataset','synthetic','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('target','usual','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('feature','band_power','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('scaler','standard','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('selector','none','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('encoder','none','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('model','logreg','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('protocol','kfold','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('search','none','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('budget','quick','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('paper','none','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('experiment','none','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('dataset.subjects','3','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('dataset.n_trials','8','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('dataset.n_sessions','1','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('dataset.seconds','4','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('dataset.effect','1.0','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('dataset.seed','0','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('target.name','null','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('target.threshold','null','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('target.ties','low','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('target.classes','null','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('scaler.kind','standard','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('scaler.fit_on','train','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('model.C','1.0','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('model.class_weight','null','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('model.max_iter','1000','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('protocol.n_splits','2','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('protocol.unit','window','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('protocol.scope','pooled','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('protocol.validate_on','train','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('protocol.inner_unit','null','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('preprocess.channels','null','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('preprocess.crop','null','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('preprocess.middle','null','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('preprocess.band','null','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('preprocess.resample','null','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('preprocess.reference','null','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('preprocess.ica','false','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('preprocess.baseline','none','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('window.seconds','2','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('window.overlap','0','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('seed','0','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('control','none','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','67faa988dd68487091c905b627ecc5cf');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','cae86f6bc0fc41efa30d9129512566e5');
INSERT INTO "params" VALUES('dataset','synthetic','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('target','usual','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('feature','band_power','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('scaler','standard','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('selector','none','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('encoder','none','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('model','logreg','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('protocol','kfold','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('search','none','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('budget','quick','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('paper','none','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('experiment','none','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('dataset.subjects','3','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('dataset.n_trials','8','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('dataset.n_sessions','1','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('dataset.seconds','4','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('dataset.effect','1.0','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('dataset.seed','0','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('target.name','null','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('target.threshold','null','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('target.ties','low','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('target.classes','null','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('scaler.kind','standard','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('scaler.fit_on','train','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('model.C','1.0','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('model.class_weight','null','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('model.max_iter','1000','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('protocol.n_splits','2','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('protocol.unit','trial','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('protocol.scope','pooled','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('protocol.validate_on','train','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('protocol.inner_unit','null','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('preprocess.channels','null','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('preprocess.crop','null','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('preprocess.middle','null','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('preprocess.band','null','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('preprocess.resample','null','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('preprocess.reference','null','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('preprocess.ica','false','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('preprocess.baseline','none','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('window.seconds','2','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('window.overlap','0','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('seed','0','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('control','none','b9af639087db420bbcd3537b010fe079');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','a26255c0a1084bb3b0e873c67f1a9005');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','796a776aef4b4efeb18a907b311a0943');
INSERT INTO "params" VALUES('dataset','synthetic','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('target','usual','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('feature','band_power','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('scaler','standard','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('selector','none','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('encoder','none','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('model','logreg','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('protocol','kfold','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('search','none','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('budget','quick','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('paper','none','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('experiment','none','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('dataset.subjects','3','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('dataset.n_trials','8','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('dataset.n_sessions','1','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('dataset.seconds','4','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('dataset.effect','1.0','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('dataset.seed','0','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('target.name','null','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('target.threshold','null','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('target.ties','low','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('target.classes','null','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('scaler.kind','standard','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('scaler.fit_on','train','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('model.C','1.0','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('model.class_weight','null','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('model.max_iter','1000','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('protocol.n_splits','2','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('protocol.unit','window','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('protocol.scope','pooled','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('protocol.validate_on','train','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('protocol.inner_unit','null','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('preprocess.channels','null','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('preprocess.crop','null','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('preprocess.middle','null','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('preprocess.band','null','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('preprocess.resample','null','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('preprocess.reference','null','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('preprocess.ica','false','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('preprocess.baseline','none','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('window.seconds','2','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('window.overlap','0','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('seed','0','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('control','shuffled_labels','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','4141cb3740124400819d507c9643ecce');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','9c633649ee304869b8b5e606e85101b2');
INSERT INTO "params" VALUES('dataset','synthetic','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('target','usual','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('feature','band_power','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('scaler','standard','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('selector','none','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('encoder','none','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('model','logreg','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('protocol','kfold','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('search','none','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('budget','quick','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('paper','none','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('experiment','none','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('dataset.subjects','3','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('dataset.n_trials','8','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('dataset.n_sessions','1','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('dataset.seconds','4','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('dataset.effect','1.0','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('dataset.seed','0','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('target.name','null','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('target.threshold','null','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('target.ties','low','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('target.classes','null','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('scaler.kind','standard','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('scaler.fit_on','train','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('model.C','1.0','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('model.class_weight','null','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('model.max_iter','1000','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('protocol.n_splits','2','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('protocol.unit','trial','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('protocol.scope','pooled','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('protocol.validate_on','train','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('protocol.inner_unit','null','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('preprocess.channels','null','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('preprocess.crop','null','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('preprocess.middle','null','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('preprocess.band','null','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('preprocess.resample','null','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('preprocess.reference','null','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('preprocess.ica','false','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('preprocess.baseline','none','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('window.seconds','2','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('window.overlap','0','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('seed','0','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('control','shuffled_labels','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','0c455750c97a4effa976190ef5947f41');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','da8ecef69dfe4718a5ac5cf0a8771a5b');
INSERT INTO "params" VALUES('dataset','synthetic','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('target','usual','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('feature','band_power','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('scaler','standard','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('selector','none','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('encoder','none','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('model','svm','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('protocol','loso','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('search','none','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('budget','quick','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('paper','none','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('experiment','none','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('dataset.subjects','3','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('dataset.n_trials','8','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('dataset.n_sessions','1','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('dataset.seconds','4','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('dataset.effect','1.0','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('dataset.seed','0','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('target.name','null','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('target.threshold','null','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('target.ties','low','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('target.classes','null','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('feature.bands.theta','[4, 8]','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('feature.bands.alpha','[8, 13]','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('feature.bands.beta','[13, 30]','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('feature.bands.gamma','[30, 45]','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('feature.segment_seconds','1.0','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('scaler.kind','standard','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('scaler.fit_on','train','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('model.kernel','rbf','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('model.C','1.0','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('model.gamma','scale','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('model.class_weight','null','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('protocol.unit','subject','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('protocol.scope','pooled','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('protocol.validate_on','train','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('protocol.validation_size','0.2','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('protocol.inner_unit','null','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('preprocess.channels','null','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('preprocess.crop','null','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('preprocess.middle','null','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('preprocess.band','null','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('preprocess.resample','null','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('preprocess.reference','null','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('preprocess.ica','false','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('preprocess.baseline','none','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('preprocess.average_by_class','false','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('preprocess.leave_out','[]','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('window.seconds','2','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('window.overlap','0','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('seed','0','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('control','none','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','3438b8d5a5874a7387ed945e8b334658');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','6211756391a143ef82db58b40190ead0');
INSERT INTO "params" VALUES('selected_channels','["Fp1", "AF3", "F3", "F7", "FC5", "FC1", "C3", "T7", "CP5", "CP1", "P3", "P7", "PO3", "O1", "Oz", "Pz", "Fp2", "AF4", "Fz", "F4", "F8", "FC6", "FC2", "Cz", "C4", "T8", "CP6", "CP2", "P4", "P8", "PO4", "O2"]','0d0e1cc923ca4815a73c62aa382f809f');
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
INSERT INTO "runs" VALUES('631368e7864d48d49eeef5af6d26e02f','logreg band_power loso on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 search=optuna search.n_trials=2','UNKNOWN','','','unknown','FINISHED',1797707758225,1797707759428,'','active','file:///study/runs/artifacts/631368e7864d48d49eeef5af6d26e02f/artifacts',1,NULL);
INSERT INTO "runs" VALUES('820ccaf20dc949c3a315012fe24efeda','subject 1','UNKNOWN','','','unknown','FINISHED',1797707758541,1797707758968,'','active','file:///study/runs/artifacts/820ccaf20dc949c3a315012fe24efeda/artifacts',1,NULL);
INSERT INTO "runs" VALUES('35515394011646c1a3ae1c037e602e80','trial 0','UNKNOWN','','','unknown','FINISHED',1797707758842,1797707758893,'','active','file:///study/runs/artifacts/35515394011646c1a3ae1c037e602e80/artifacts',1,NULL);
INSERT INTO "runs" VALUES('a1596f7f2eb94ac0bacb0171c71a3667','trial 1','UNKNOWN','','','unknown','FINISHED',1797707758911,1797707758957,'','active','file:///study/runs/artifacts/a1596f7f2eb94ac0bacb0171c71a3667/artifacts',1,NULL);
INSERT INTO "runs" VALUES('b8c426b63def45968692624a5f368982','subject 2','UNKNOWN','','','unknown','FINISHED',1797707758875,1797707759149,'','active','file:///study/runs/artifacts/b8c426b63def45968692624a5f368982/artifacts',1,NULL);
INSERT INTO "runs" VALUES('f445675c026042978790b660873a52cc','trial 0','UNKNOWN','','','unknown','FINISHED',1797707759039,1797707759084,'','active','file:///study/runs/artifacts/f445675c026042978790b660873a52cc/artifacts',1,NULL);
INSERT INTO "runs" VALUES('e1355b787a904ea29618d707ae86ad2b','trial 1','UNKNOWN','','','unknown','FINISHED',1797707759096,1797707759139,'','active','file:///study/runs/artifacts/e1355b787a904ea29618d707ae86ad2b/artifacts',1,NULL);
INSERT INTO "runs" VALUES('6e64c7261590499290af1a802a94eb2f','subject 3','UNKNOWN','','','unknown','FINISHED',1797707759063,1797707759351,'','active','file:///study/runs/artifacts/6e64c7261590499290af1a802a94eb2f/artifacts',1,NULL);
INSERT INTO "runs" VALUES('e4b9ef9d5ed54daca7f83a16aea2aacf','trial 0','UNKNOWN','','','unknown','FINISHED',1797707759216,1797707759271,'','active','file:///study/runs/artifacts/e4b9ef9d5ed54daca7f83a16aea2aacf/artifacts',1,NULL);
INSERT INTO "runs" VALUES('bedefe161904488c80a691f5512e6346','trial 1','UNKNOWN','','','unknown','FINISHED',1797707759288,1797707759338,'','active','file:///study/runs/artifacts/bedefe161904488c80a691f5512e6346/artifacts',1,NULL);
INSERT INTO "runs" VALUES('3a221d9fd5764f10872e996336476539','knn band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=window','UNKNOWN','','','unknown','FINISHED',1797707761981,1797707762341,'','active','file:///study/runs/artifacts/3a221d9fd5764f10872e996336476539/artifacts',1,NULL);
INSERT INTO "runs" VALUES('5c94f09a0de94e7b87011e6e0163d450','fold 1','UNKNOWN','','','unknown','FINISHED',1797707762114,1797707762233,'','active','file:///study/runs/artifacts/5c94f09a0de94e7b87011e6e0163d450/artifacts',1,NULL);
INSERT INTO "runs" VALUES('4ea185bbf9fc43fa88b5c13a607edea0','fold 2','UNKNOWN','','','unknown','FINISHED',1797707762218,1797707762294,'','active','file:///study/runs/artifacts/4ea185bbf9fc43fa88b5c13a607edea0/artifacts',1,NULL);
INSERT INTO "runs" VALUES('680e11fad9384752809ea3f3f82a7c11','logreg band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=window','UNKNOWN','','','unknown','FINISHED',1797707764178,1797707764452,'','active','file:///study/runs/artifacts/680e11fad9384752809ea3f3f82a7c11/artifacts',1,NULL);
INSERT INTO "runs" VALUES('67faa988dd68487091c905b627ecc5cf','fold 1','UNKNOWN','','','unknown','FINISHED',1797707764286,1797707764356,'','active','file:///study/runs/artifacts/67faa988dd68487091c905b627ecc5cf/artifacts',1,NULL);
INSERT INTO "runs" VALUES('cae86f6bc0fc41efa30d9129512566e5','fold 2','UNKNOWN','','','unknown','FINISHED',1797707764333,1797707764408,'','active','file:///study/runs/artifacts/cae86f6bc0fc41efa30d9129512566e5/artifacts',1,NULL);
INSERT INTO "runs" VALUES('b9af639087db420bbcd3537b010fe079','logreg band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=trial','UNKNOWN','','','unknown','FINISHED',1797707765781,1797707766074,'','active','file:///study/runs/artifacts/b9af639087db420bbcd3537b010fe079/artifacts',1,NULL);
INSERT INTO "runs" VALUES('a26255c0a1084bb3b0e873c67f1a9005','fold 1','UNKNOWN','','','unknown','FINISHED',1797707765906,1797707765984,'','active','file:///study/runs/artifacts/a26255c0a1084bb3b0e873c67f1a9005/artifacts',1,NULL);
INSERT INTO "runs" VALUES('796a776aef4b4efeb18a907b311a0943','fold 2','UNKNOWN','','','unknown','FINISHED',1797707765969,1797707766035,'','active','file:///study/runs/artifacts/796a776aef4b4efeb18a907b311a0943/artifacts',1,NULL);
INSERT INTO "runs" VALUES('a843bed8c3fb49d79ca781b09f4c12f8','logreg band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=window control=shuffled_labels','UNKNOWN','','','unknown','FINISHED',1797707767388,1797707767754,'','active','file:///study/runs/artifacts/a843bed8c3fb49d79ca781b09f4c12f8/artifacts',1,NULL);
INSERT INTO "runs" VALUES('4141cb3740124400819d507c9643ecce','fold 1','UNKNOWN','','','unknown','FINISHED',1797707767530,1797707767621,'','active','file:///study/runs/artifacts/4141cb3740124400819d507c9643ecce/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9c633649ee304869b8b5e606e85101b2','fold 2','UNKNOWN','','','unknown','FINISHED',1797707767598,1797707767697,'','active','file:///study/runs/artifacts/9c633649ee304869b8b5e606e85101b2/artifacts',1,NULL);
INSERT INTO "runs" VALUES('c8e811ff85204a54b1d0e0b0bf30dd5d','logreg band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=trial control=shuffled_labels','UNKNOWN','','','unknown','FINISHED',1797707769348,1797707769763,'','active','file:///study/runs/artifacts/c8e811ff85204a54b1d0e0b0bf30dd5d/artifacts',1,NULL);
INSERT INTO "runs" VALUES('0c455750c97a4effa976190ef5947f41','fold 1','UNKNOWN','','','unknown','FINISHED',1797707769513,1797707769619,'','active','file:///study/runs/artifacts/0c455750c97a4effa976190ef5947f41/artifacts',1,NULL);
INSERT INTO "runs" VALUES('da8ecef69dfe4718a5ac5cf0a8771a5b','fold 2','UNKNOWN','','','unknown','FINISHED',1797707769604,1797707769713,'','active','file:///study/runs/artifacts/da8ecef69dfe4718a5ac5cf0a8771a5b/artifacts',1,NULL);
INSERT INTO "runs" VALUES('ce818f79e5bb4a1faef438568258bb57','audit of logreg band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=window','UNKNOWN','','','unknown','FINISHED',1797707769805,1797707769833,'','active','file:///study/runs/artifacts/ce818f79e5bb4a1faef438568258bb57/artifacts',1,NULL);
INSERT INTO "runs" VALUES('b3d1adcb26894ffbbca2626145ce2a93','svm band_power loso on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4','UNKNOWN','','','unknown','RUNNING',1797707772488,NULL,'','active','file:///study/runs/artifacts/b3d1adcb26894ffbbca2626145ce2a93/artifacts',1,NULL);
INSERT INTO "runs" VALUES('3438b8d5a5874a7387ed945e8b334658','subject 1','UNKNOWN','','','unknown','FINISHED',1797707772643,1797707772716,'','active','file:///study/runs/artifacts/3438b8d5a5874a7387ed945e8b334658/artifacts',1,NULL);
INSERT INTO "runs" VALUES('6211756391a143ef82db58b40190ead0','subject 2','UNKNOWN','','','unknown','FINISHED',1797707772707,1797707772779,'','active','file:///study/runs/artifacts/6211756391a143ef82db58b40190ead0/artifacts',1,NULL);
INSERT INTO "runs" VALUES('0d0e1cc923ca4815a73c62aa382f809f','subject 3','UNKNOWN','','','unknown','FINISHED',1797707772771,1797707772841,'','active','file:///study/runs/artifacts/0d0e1cc923ca4815a73c62aa382f809f/artifacts',1,NULL);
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
INSERT INTO "tags" VALUES('kind','run','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('format','1','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('identity','e9e12210140016b30adcb1923539b755','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('fingerprint','1fb3fe1f2fca633b7831c26a5e6ded4f','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('leaks','none','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('leak.trial_shared','false','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('leak.label_averaging','false','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('shared','stimulus','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('headline','per_subject','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('budget','quick','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('synthetic','true','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 search=optuna search.n_trials=2','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('version.python','3.11.7','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('version.mne','1.13.2','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('version.numba','0.68.1','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('mlflow.runName','logreg band_power loso on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 search=optuna search.n_trials=2','631368e7864d48d49eeef5af6d26e02f');
INSERT INTO "tags" VALUES('kind','fold','820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "tags" VALUES('root','631368e7864d48d49eeef5af6d26e02f','820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "tags" VALUES('mlflow.parentRunId','631368e7864d48d49eeef5af6d26e02f','820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "tags" VALUES('mlflow.runName','subject 1','820ccaf20dc949c3a315012fe24efeda');
INSERT INTO "tags" VALUES('kind','trial','35515394011646c1a3ae1c037e602e80');
INSERT INTO "tags" VALUES('root','631368e7864d48d49eeef5af6d26e02f','35515394011646c1a3ae1c037e602e80');
INSERT INTO "tags" VALUES('mlflow.parentRunId','820ccaf20dc949c3a315012fe24efeda','35515394011646c1a3ae1c037e602e80');
INSERT INTO "tags" VALUES('state','complete','35515394011646c1a3ae1c037e602e80');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','35515394011646c1a3ae1c037e602e80');
INSERT INTO "tags" VALUES('kind','trial','a1596f7f2eb94ac0bacb0171c71a3667');
INSERT INTO "tags" VALUES('root','631368e7864d48d49eeef5af6d26e02f','a1596f7f2eb94ac0bacb0171c71a3667');
INSERT INTO "tags" VALUES('mlflow.parentRunId','820ccaf20dc949c3a315012fe24efeda','a1596f7f2eb94ac0bacb0171c71a3667');
INSERT INTO "tags" VALUES('state','complete','a1596f7f2eb94ac0bacb0171c71a3667');
INSERT INTO "tags" VALUES('mlflow.runName','trial 1','a1596f7f2eb94ac0bacb0171c71a3667');
INSERT INTO "tags" VALUES('kind','fold','b8c426b63def45968692624a5f368982');
INSERT INTO "tags" VALUES('root','631368e7864d48d49eeef5af6d26e02f','b8c426b63def45968692624a5f368982');
INSERT INTO "tags" VALUES('mlflow.parentRunId','631368e7864d48d49eeef5af6d26e02f','b8c426b63def45968692624a5f368982');
INSERT INTO "tags" VALUES('mlflow.runName','subject 2','b8c426b63def45968692624a5f368982');
INSERT INTO "tags" VALUES('kind','trial','f445675c026042978790b660873a52cc');
INSERT INTO "tags" VALUES('root','631368e7864d48d49eeef5af6d26e02f','f445675c026042978790b660873a52cc');
INSERT INTO "tags" VALUES('mlflow.parentRunId','b8c426b63def45968692624a5f368982','f445675c026042978790b660873a52cc');
INSERT INTO "tags" VALUES('state','complete','f445675c026042978790b660873a52cc');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','f445675c026042978790b660873a52cc');
INSERT INTO "tags" VALUES('kind','trial','e1355b787a904ea29618d707ae86ad2b');
INSERT INTO "tags" VALUES('root','631368e7864d48d49eeef5af6d26e02f','e1355b787a904ea29618d707ae86ad2b');
INSERT INTO "tags" VALUES('mlflow.parentRunId','b8c426b63def45968692624a5f368982','e1355b787a904ea29618d707ae86ad2b');
INSERT INTO "tags" VALUES('state','complete','e1355b787a904ea29618d707ae86ad2b');
INSERT INTO "tags" VALUES('mlflow.runName','trial 1','e1355b787a904ea29618d707ae86ad2b');
INSERT INTO "tags" VALUES('kind','fold','6e64c7261590499290af1a802a94eb2f');
INSERT INTO "tags" VALUES('root','631368e7864d48d49eeef5af6d26e02f','6e64c7261590499290af1a802a94eb2f');
INSERT INTO "tags" VALUES('mlflow.parentRunId','631368e7864d48d49eeef5af6d26e02f','6e64c7261590499290af1a802a94eb2f');
INSERT INTO "tags" VALUES('mlflow.runName','subject 3','6e64c7261590499290af1a802a94eb2f');
INSERT INTO "tags" VALUES('kind','trial','e4b9ef9d5ed54daca7f83a16aea2aacf');
INSERT INTO "tags" VALUES('root','631368e7864d48d49eeef5af6d26e02f','e4b9ef9d5ed54daca7f83a16aea2aacf');
INSERT INTO "tags" VALUES('mlflow.parentRunId','6e64c7261590499290af1a802a94eb2f','e4b9ef9d5ed54daca7f83a16aea2aacf');
INSERT INTO "tags" VALUES('state','complete','e4b9ef9d5ed54daca7f83a16aea2aacf');
INSERT INTO "tags" VALUES('mlflow.runName','trial 0','e4b9ef9d5ed54daca7f83a16aea2aacf');
INSERT INTO "tags" VALUES('kind','trial','bedefe161904488c80a691f5512e6346');
INSERT INTO "tags" VALUES('root','631368e7864d48d49eeef5af6d26e02f','bedefe161904488c80a691f5512e6346');
INSERT INTO "tags" VALUES('mlflow.parentRunId','6e64c7261590499290af1a802a94eb2f','bedefe161904488c80a691f5512e6346');
INSERT INTO "tags" VALUES('state','complete','bedefe161904488c80a691f5512e6346');
INSERT INTO "tags" VALUES('mlflow.runName','trial 1','bedefe161904488c80a691f5512e6346');
INSERT INTO "tags" VALUES('kind','run','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('format','1','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('identity','7d0ca20de3933c13a0e96e260aa566cc','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('fingerprint','a33f7233d8cf3131409186b6efd332dd','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('leaks','trial_shared','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('leak.trial_shared','true','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('leak.label_averaging','false','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('shared','subject,session,stimulus','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('headline','per_subject','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('budget','quick','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('synthetic','true','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol=kfold protocol.n_splits=2 model=knn protocol.unit=window','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('version.python','3.11.7','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('version.mne','1.13.2','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('version.numba','0.68.1','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('mlflow.runName','knn band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=window','3a221d9fd5764f10872e996336476539');
INSERT INTO "tags" VALUES('kind','fold','5c94f09a0de94e7b87011e6e0163d450');
INSERT INTO "tags" VALUES('root','3a221d9fd5764f10872e996336476539','5c94f09a0de94e7b87011e6e0163d450');
INSERT INTO "tags" VALUES('mlflow.parentRunId','3a221d9fd5764f10872e996336476539','5c94f09a0de94e7b87011e6e0163d450');
INSERT INTO "tags" VALUES('mlflow.runName','fold 1','5c94f09a0de94e7b87011e6e0163d450');
INSERT INTO "tags" VALUES('kind','fold','4ea185bbf9fc43fa88b5c13a607edea0');
INSERT INTO "tags" VALUES('root','3a221d9fd5764f10872e996336476539','4ea185bbf9fc43fa88b5c13a607edea0');
INSERT INTO "tags" VALUES('mlflow.parentRunId','3a221d9fd5764f10872e996336476539','4ea185bbf9fc43fa88b5c13a607edea0');
INSERT INTO "tags" VALUES('mlflow.runName','fold 2','4ea185bbf9fc43fa88b5c13a607edea0');
INSERT INTO "tags" VALUES('kind','run','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('format','1','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('identity','e20205f49e647d0bef46f4b60eb7b2d6','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('fingerprint','56da707cdb308d14f05af6db6d87d64a','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('leaks','trial_shared','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('leak.trial_shared','true','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('leak.label_averaging','false','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('shared','subject,session,stimulus','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('headline','per_subject','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('budget','quick','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('synthetic','true','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol=kfold protocol.n_splits=2 protocol.unit=window','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('version.python','3.11.7','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('version.mne','1.13.2','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('version.numba','0.68.1','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('mlflow.runName','logreg band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=window','680e11fad9384752809ea3f3f82a7c11');
INSERT INTO "tags" VALUES('kind','fold','67faa988dd68487091c905b627ecc5cf');
INSERT INTO "tags" VALUES('root','680e11fad9384752809ea3f3f82a7c11','67faa988dd68487091c905b627ecc5cf');
INSERT INTO "tags" VALUES('mlflow.parentRunId','680e11fad9384752809ea3f3f82a7c11','67faa988dd68487091c905b627ecc5cf');
INSERT INTO "tags" VALUES('mlflow.runName','fold 1','67faa988dd68487091c905b627ecc5cf');
INSERT INTO "tags" VALUES('kind','fold','cae86f6bc0fc41efa30d9129512566e5');
INSERT INTO "tags" VALUES('root','680e11fad9384752809ea3f3f82a7c11','cae86f6bc0fc41efa30d9129512566e5');
INSERT INTO "tags" VALUES('mlflow.parentRunId','680e11fad9384752809ea3f3f82a7c11','cae86f6bc0fc41efa30d9129512566e5');
INSERT INTO "tags" VALUES('mlflow.runName','fold 2','cae86f6bc0fc41efa30d9129512566e5');
INSERT INTO "tags" VALUES('kind','run','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('format','1','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('identity','c4435eb387bb1f8b7bf211692f25d490','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('fingerprint','fe85d3e7ea9a5ffa2e3892019cb4358b','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('leaks','none','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('leak.trial_shared','false','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('leak.label_averaging','false','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('shared','subject,session,stimulus','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('headline','per_subject','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('budget','quick','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('synthetic','true','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol=kfold protocol.n_splits=2 protocol.unit=trial','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('version.python','3.11.7','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('version.mne','1.13.2','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('version.numba','0.68.1','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('mlflow.runName','logreg band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=trial','b9af639087db420bbcd3537b010fe079');
INSERT INTO "tags" VALUES('kind','fold','a26255c0a1084bb3b0e873c67f1a9005');
INSERT INTO "tags" VALUES('root','b9af639087db420bbcd3537b010fe079','a26255c0a1084bb3b0e873c67f1a9005');
INSERT INTO "tags" VALUES('mlflow.parentRunId','b9af639087db420bbcd3537b010fe079','a26255c0a1084bb3b0e873c67f1a9005');
INSERT INTO "tags" VALUES('mlflow.runName','fold 1','a26255c0a1084bb3b0e873c67f1a9005');
INSERT INTO "tags" VALUES('kind','fold','796a776aef4b4efeb18a907b311a0943');
INSERT INTO "tags" VALUES('root','b9af639087db420bbcd3537b010fe079','796a776aef4b4efeb18a907b311a0943');
INSERT INTO "tags" VALUES('mlflow.parentRunId','b9af639087db420bbcd3537b010fe079','796a776aef4b4efeb18a907b311a0943');
INSERT INTO "tags" VALUES('mlflow.runName','fold 2','796a776aef4b4efeb18a907b311a0943');
INSERT INTO "tags" VALUES('kind','run','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('format','1','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('identity','92c3edd799c616eb5fd03dd6b94037c1','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('fingerprint','9dd467131c7402aeeea20b4edb13bdb4','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('leaks','trial_shared','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('leak.trial_shared','true','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('leak.label_averaging','false','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('shared','subject,session,stimulus','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('headline','per_subject','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('budget','quick','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('synthetic','true','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol=kfold protocol.n_splits=2 protocol.unit=window control=shuffled_labels','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('version.python','3.11.7','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('version.mne','1.13.2','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('version.numba','0.68.1','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('mlflow.runName','logreg band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=window control=shuffled_labels','a843bed8c3fb49d79ca781b09f4c12f8');
INSERT INTO "tags" VALUES('kind','fold','4141cb3740124400819d507c9643ecce');
INSERT INTO "tags" VALUES('root','a843bed8c3fb49d79ca781b09f4c12f8','4141cb3740124400819d507c9643ecce');
INSERT INTO "tags" VALUES('mlflow.parentRunId','a843bed8c3fb49d79ca781b09f4c12f8','4141cb3740124400819d507c9643ecce');
INSERT INTO "tags" VALUES('mlflow.runName','fold 1','4141cb3740124400819d507c9643ecce');
INSERT INTO "tags" VALUES('kind','fold','9c633649ee304869b8b5e606e85101b2');
INSERT INTO "tags" VALUES('root','a843bed8c3fb49d79ca781b09f4c12f8','9c633649ee304869b8b5e606e85101b2');
INSERT INTO "tags" VALUES('mlflow.parentRunId','a843bed8c3fb49d79ca781b09f4c12f8','9c633649ee304869b8b5e606e85101b2');
INSERT INTO "tags" VALUES('mlflow.runName','fold 2','9c633649ee304869b8b5e606e85101b2');
INSERT INTO "tags" VALUES('kind','run','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('format','1','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('identity','3291f9be148276f27c6a8d385e6e1fb5','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('fingerprint','45406aabbd3c2609a301dc16a86a4b7e','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('leaks','none','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('leak.trial_shared','false','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('leak.label_averaging','false','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('shared','subject,session,stimulus','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('headline','per_subject','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('budget','quick','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('synthetic','true','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol=kfold protocol.n_splits=2 protocol.unit=trial control=shuffled_labels','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('version.python','3.11.7','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('version.mne','1.13.2','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('version.numba','0.68.1','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('mlflow.runName','logreg band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=trial control=shuffled_labels','c8e811ff85204a54b1d0e0b0bf30dd5d');
INSERT INTO "tags" VALUES('kind','fold','0c455750c97a4effa976190ef5947f41');
INSERT INTO "tags" VALUES('root','c8e811ff85204a54b1d0e0b0bf30dd5d','0c455750c97a4effa976190ef5947f41');
INSERT INTO "tags" VALUES('mlflow.parentRunId','c8e811ff85204a54b1d0e0b0bf30dd5d','0c455750c97a4effa976190ef5947f41');
INSERT INTO "tags" VALUES('mlflow.runName','fold 1','0c455750c97a4effa976190ef5947f41');
INSERT INTO "tags" VALUES('kind','fold','da8ecef69dfe4718a5ac5cf0a8771a5b');
INSERT INTO "tags" VALUES('root','c8e811ff85204a54b1d0e0b0bf30dd5d','da8ecef69dfe4718a5ac5cf0a8771a5b');
INSERT INTO "tags" VALUES('mlflow.parentRunId','c8e811ff85204a54b1d0e0b0bf30dd5d','da8ecef69dfe4718a5ac5cf0a8771a5b');
INSERT INTO "tags" VALUES('mlflow.runName','fold 2','da8ecef69dfe4718a5ac5cf0a8771a5b');
INSERT INTO "tags" VALUES('kind','audit','ce818f79e5bb4a1faef438568258bb57');
INSERT INTO "tags" VALUES('format','1','ce818f79e5bb4a1faef438568258bb57');
INSERT INTO "tags" VALUES('identity','a4101c647d2262ad58b96c540823c2a1','ce818f79e5bb4a1faef438568258bb57');
INSERT INTO "tags" VALUES('content','92a6048641b9eb43f097215f6a1a5a96','ce818f79e5bb4a1faef438568258bb57');
INSERT INTO "tags" VALUES('mlflow.runName','audit of logreg band_power kfold on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 protocol.n_splits=2 protocol.unit=window','ce818f79e5bb4a1faef438568258bb57');
INSERT INTO "tags" VALUES('kind','run','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('format','1','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('identity','1f921cfa575e33fb38b8cdc8360a1995','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('fingerprint','496b6fe7c82d8989821e0ffe4c716c34','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('leaks','none','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('leak.trial_shared','false','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('leak.fitted_on_test','false','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('leak.tuned_on_test','false','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('leak.label_averaging','false','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('shared','stimulus','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('headline','per_subject','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('budget','quick','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('synthetic','true','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('command','emobench dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4 model=svm','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('version.python','3.11.7','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('version.emobench','0.1.0','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('version.numpy','2.4.6','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('version.scipy','1.17.1','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('version.mne','1.13.2','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('version.scikit-learn','1.9.1','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('version.PyWavelets','1.9.0','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('version.torch','2.13.0+cpu','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('version.optuna','5.1.0','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('version.pyriemann','0.12','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('version.pytorch-lightning','2.6.6','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('version.numba','0.68.1','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('version.pandas','3.1.2','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('version.mlflow','3.18.0','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('mlflow.source.name','emobench','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('mlflow.source.type','LOCAL','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('mlflow.runName','svm band_power loso on synthetic | dataset.subjects=3 dataset.n_trials=8 dataset.seconds=4','b3d1adcb26894ffbbca2626145ce2a93');
INSERT INTO "tags" VALUES('kind','fold','3438b8d5a5874a7387ed945e8b334658');
INSERT INTO "tags" VALUES('root','b3d1adcb26894ffbbca2626145ce2a93','3438b8d5a5874a7387ed945e8b334658');
INSERT INTO "tags" VALUES('mlflow.parentRunId','b3d1adcb26894ffbbca2626145ce2a93','3438b8d5a5874a7387ed945e8b334658');
INSERT INTO "tags" VALUES('mlflow.runName','subject 1','3438b8d5a5874a7387ed945e8b334658');
INSERT INTO "tags" VALUES('kind','fold','6211756391a143ef82db58b40190ead0');
INSERT INTO "tags" VALUES('root','b3d1adcb26894ffbbca2626145ce2a93','6211756391a143ef82db58b40190ead0');
INSERT INTO "tags" VALUES('mlflow.parentRunId','b3d1adcb26894ffbbca2626145ce2a93','6211756391a143ef82db58b40190ead0');
INSERT INTO "tags" VALUES('mlflow.runName','subject 2','6211756391a143ef82db58b40190ead0');
INSERT INTO "tags" VALUES('kind','fold','0d0e1cc923ca4815a73c62aa382f809f');
INSERT INTO "tags" VALUES('root','b3d1adcb26894ffbbca2626145ce2a93','0d0e1cc923ca4815a73c62aa382f809f');
INSERT INTO "tags" VALUES('mlflow.parentRunId','b3d1adcb26894ffbbca2626145ce2a93','0d0e1cc923ca4815a73c62aa382f809f');
INSERT INTO "tags" VALUES('mlflow.runName','subject 3','0d0e1cc923ca4815a73c62aa382f809f');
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
CREATE INDEX index_inputs_destination_type_destination_id_source_type ON inputs (destination_type, destination_id, source_type);
CREATE INDEX index_inputs_input_uuid ON inputs (input_uuid);
CREATE INDEX index_params_run_uuid ON params (run_uuid);
CREATE INDEX index_trace_tags_request_id ON trace_tags (request_id);
CREATE INDEX index_trace_request_metadata_request_id ON trace_request_metadata (request_id);
CREATE INDEX index_tags_run_uuid ON tags (run_uuid);
CREATE INDEX index_datasets_experiment_id_dataset_source_type ON datasets (experiment_id, dataset_source_type);
CREATE INDEX index_datasets_dataset_uuid ON datasets (dataset_uuid);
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
CREATE INDEX idx_webhooks_status ON webhooks (status);
CREATE INDEX idx_webhooks_name ON webhooks (name);
CREATE TRIGGER prevent_secrets_aad_mutation
BEFORE UPDATE ON secrets
FOR EACH ROW
WHEN OLD.secret_id != NEW.secret_id OR OLD.secret_name != NEW.secret_name
BEGIN
    SELECT RAISE(ABORT, 'secret_id and secret_name are immutable (used as AAD in encryption)');
END;
CREATE INDEX index_model_definitions_secret_id ON model_definitions (secret_id);
CREATE INDEX index_model_definitions_provider ON model_definitions (provider);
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
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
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
