# Two instances, for a Kafka cluster and a schema registry that you have. Name those in the
# ConfigMap, and your image in both containers. Then:
#
#   kubectl create secret generic botsieve --from-literal=token="$(openssl rand -hex 16)"
#   kubectl apply -f ops/kubernetes/botsieve.yaml
apiVersion: v1
kind: ConfigMap
metadata:
  name: botsieve
data:
  botsieve.yaml: |
    kafka.bootstrap.servers: kafka:9092
    schema.registry.url: http://schema-registry:8081
    topics.partitions: 12
    processing.threads: 2
    # A pod that is back within this time keeps its partitions, and they wait for it meanwhile.
    kafka.session.timeout.ms: 60000
---
# For callers. Any instance answers for any user.
apiVersion: v1
kind: Service
metadata:
  name: botsieve
spec:
  selector: {app.kubernetes.io/name: botsieve}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
# Gives each pod a name that outlasts its address, by which the others reach it.
apiVersion: v1
kind: Service
metadata:
  name: botsieve-pods
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {app.kubernetes.io/name: botsieve}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: botsieve
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: botsieve}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: botsieve
spec:
  serviceName: botsieve-pods
  replicas: 2
  podManagementPolicy: Parallel
  selector:
    matchLabels: {app.kubernetes.io/name: botsieve}
  template:
    metadata:
      labels: {app.kubernetes.io/name: botsieve}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: botsieve}
      # Leave this out if someone else makes your topics.
      initContainers:
        - name: topics
          image: botsieve:0.2.0
          args: [topics, create, --config, /etc/botsieve/botsieve.yaml]
          resources:
            requests: {cpu: 100m, memory: 512Mi}
            limits: {memory: 512Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: config, mountPath: /etc/botsieve}
            - {name: tmp, mountPath: /tmp}
      containers:
        - name: botsieve
          image: botsieve:0.2.0
          args: [run, --config, /etc/botsieve/botsieve.yaml]
          env:
            - name: POD
              valueFrom: {fieldRef: {fieldPath: metadata.name}}
            - name: NAMESPACE
              valueFrom: {fieldRef: {fieldPath: metadata.namespace}}
            # Static membership: a restart moves no state.
            - name: BOTSIEVE_KAFKA_GROUP_INSTANCE_ID
              value: $(POD)
            - name: BOTSIEVE_HTTP_ADVERTISED_HOST
              value: $(POD).botsieve-pods.$(NAMESPACE).svc
            - name: BOTSIEVE_HTTP_TOKEN
              valueFrom: {secretKeyRef: {name: botsieve, key: token}}
          ports:
            - {name: http, containerPort: 8080}
          startupProbe:
            httpGet: {path: /health/live, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          resources:
            requests: {cpu: "1", memory: 1536Mi}
            limits: {memory: 1536Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: config, mountPath: /etc/botsieve}
            - {name: state, mountPath: /var/lib/botsieve}
            # RocksDB and the compressors unpack their native code here.
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: config
          configMap: {name: botsieve}
        - name: tmp
          emptyDir: {}
  volumeClaimTemplates:
    - metadata:
        name: state
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 10Gi}
