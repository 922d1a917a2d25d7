import { inTurn, type World } from "../world.js";

export function workforce(world: World, size: number): void {
  const { random } = world;
  const tenants = world.named("Tenant", "power", "telecom");
  const positions = world.named("Position", "supportAgent", "salesManager", "maintenanceManager");
  const departments = world.named("Department", "installation", "repair", "maintenance");
  const regions = world.named("Region", "north", "south");
  const direct = world.make("Provider", world.about(0.3 * size));
  const providers = [
    ...direct,
    ...world.make("Subcontractor", world.about(0.4 * size), () => ({ hiredBy: world.zipf(direct) })),
  ];
  const suppliers = world.make("HelpdeskSupplier", world.about(0.3 * size, 2), (i) => ({
    serves: i % 3 === 2 ? tenants : [tenants[i % 3]],
  }));
  const warehouses = world.make("Warehouse", world.about(0.4 * size, 2), () => ({
    region: random.pick(regions),
  }));

  world.make("Administrator", world.about(0.2 * size));
  world.make("Planner", world.about(0.9 * size, 3), (i) => ({
    department: inTurn(departments, i),
    isSenior: random.chance(0.5),
  }));
  world.make("TenantEmployee", world.about(1.8 * size, 6), (i) => ({
    tenant: inTurn(tenants, i),
    position: inTurn(positions, i),
  }));
  world.make("HelpdeskOperator", world.about(size, 2), (i) => ({
    supplier: inTurn(suppliers, i),
    isLead: random.chance(0.35),
  }));
  world.make("WarehouseOperator", world.about(size, 2), (i) => ({
    warehouse: inTurn(warehouses, i),
    isChief: random.chance(0.35),
  }));
  const technicians = providers.flatMap((provider) => {
    const crew = world.make("Technician", random.integer(3, 6), () => ({
      provider,
      isCertified: random.chance(0.4),
    }));
    world.make("Foreman", random.integer(1, 2), () => ({ provider, crew: world.some(crew, 2, 4) }));
    return crew;
  });

  const clients = world.make("Client", world.about(2.4 * size, 4), (i) => ({
    tenant: inTurn(tenants, i),
    isBusiness: random.chance(0.45),
  }));
  const contracts = world.make("Contract", world.about(3.6 * size, 4), (i) => ({
    client: inTurn(clients, i),
    department: world.zipf(departments),
    isActive: random.chance(0.7),
  }));
  const orders = ["OneTimeOrder", "RecurringOrder"].flatMap((className) =>
    world.make(className, world.about(3 * size, 2), () => ({
      contract: random.pick(contracts),
      isUrgent: random.chance(0.4),
    })),
  );
  const tasks = world.make("Task", world.about(8 * size, 2), () => ({
    order: random.pick(orders),
    technician: world.maybe(0.8, technicians),
    isDone: random.chance(0.4),
    isHazardous: random.chance(0.35),
  }));
  world.make("Appointment", world.about(3.5 * size), () => ({
    task: random.pick(tasks),
    isConfirmed: random.chance(0.5),
  }));
  const request = (): { warehouse: string; isFilled: boolean } => ({
    warehouse: world.zipf(warehouses),
    isFilled: random.chance(0.4),
  });
  world.make("SupplyRequest", world.about(3 * size), () => ({ ...request(), task: random.pick(tasks) }));
  world.make("RestockRequest", world.about(1.8 * size), request);
}
