# Push the image to your registry and name it below. Then:
#   kubectl create secret generic lgbot --from-env-file=lgbot.env
#   kubectl apply -f kubernetes.yaml
apiVersion: apps/v1
kind: Deployment
metadata:
  name: lgbot
spec:
  replicas: 2
  selector:
    matchLabels:
      app: lgbot
  strategy:
    rollingUpdate:
      maxUnavailable: 0
  template:
    metadata:
      labels:
        app: lgbot
    spec:
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 40
      securityContext:
        runAsNonRoot: true
        fsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: lgbot
          image: lgbot:0.1.0
          envFrom:
            - secretRef:
                name: lgbot
          ports:
            - name: http
              containerPort: 3000
          startupProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 2
            failureThreshold: 45
          readinessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 5
            timeoutSeconds: 3
          # Two minutes, so that a socket has time to reconnect by itself.
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 20
            timeoutSeconds: 3
            failureThreshold: 6
          lifecycle:
            # Requests still arrive for a moment after a pod is taken out of its Service.
            preStop:
              exec:
                command: [sleep, "5"]
          resources:
            requests: {cpu: 250m, memory: 256Mi}
            limits: {memory: 1Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: cache, mountPath: /var/cache/lgbot}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - {name: cache, emptyDir: {}}
        - {name: tmp, emptyDir: {}}
---
# Only HTTP needs this, behind an Ingress that does TLS.
apiVersion: v1
kind: Service
metadata:
  name: lgbot
spec:
  selector:
    app: lgbot
  ports:
    - {name: http, port: 80, targetPort: http}
